import { useMutation, useQuery, useQueryClient } from "@tanstack/react-query";
import { useState } from "react";
import { api, body, isPassing, type Schemas } from "../api/client";

export type Question = Schemas["QuestionView"];

/** The winner matters `times` times as much as the loser. */
export type Choice = { winner: Question["a"]; loser: Question["a"]; times: number };

type Saved = { id: string; question: Question; choice: Choice };

/** An expert's side of a survey: the question in hand, and sending and undoing answers. */
export function useAnswering(surveyId: string) {
  const queries = useQueryClient();
  const path = { surveyId };
  const [last, setLast] = useState<Saved>();

  const questionnaire = useQuery({
    queryKey: ["questionnaire"],
    queryFn: () => body(api.GET("/api/v1/surveys/{surveyId}/questionnaire", { params: { path } })),
  });
  const question = useQuery({
    queryKey: ["question"],
    queryFn: async () =>
      (await body(api.GET("/api/v1/surveys/{surveyId}/next-question", { params: { path } }))) ?? null,
    // The pair must not change under an expert who has looked away to think.
    staleTime: Number.POSITIVE_INFINITY,
  });

  // Both requests are safe to repeat, so they are repeated until the server has them.
  const persistently = {
    retry: (_: number, error: Error) => isPassing(error),
    retryDelay: (failures: number) => Math.min(500 * 2 ** failures, 4000),
  };
  const send = useMutation({
    ...persistently,
    mutationFn: ({ question, choice, key }: { question: Question; choice: Choice; key: string }) =>
      body(
        api.POST("/api/v1/surveys/{surveyId}/answers", {
          params: { path, header: { "Idempotency-Key": key } },
          body: { a: choice.winner.id, b: choice.loser.id, ratio: choice.times, criterion: question.criterion?.id },
        }),
      ),
    onSuccess: async ({ id }, asked) => {
      await Promise.all([question.refetch(), questionnaire.refetch()]);
      setLast({ id, question: asked.question, choice: asked.choice });
    },
  });
  const undo = useMutation({
    ...persistently,
    mutationFn: ({ id }: Saved) =>
      body(
        api.DELETE("/api/v1/surveys/{surveyId}/answers/{answerId}", { params: { path: { surveyId, answerId: id } } }),
      ),
    onSuccess: async (_, undone) => {
      await questionnaire.refetch();
      queries.setQueryData(["question"], undone.question);
      setLast(undefined);
    },
  });

  const isBusy = send.isPending || undo.isPending;
  return {
    questionnaire: questionnaire.data,
    /** Null when none is left. */
    question: question.isError ? undefined : question.data,
    last: last?.choice,
    isBusy,
    isStuck: (send.isPending && send.failureCount > 0) || (undo.isPending && undo.failureCount > 0),
    error: questionnaire.error ?? question.error ?? send.error ?? undo.error,
    answer: (choice: Choice) => {
      if (question.data && !isBusy) {
        send.mutate({ question: question.data, choice, key: newKey() });
      }
    },
    undo: () => last && !isBusy && undo.mutate(last),
    reload: () => {
      send.reset();
      undo.reset();
      return queries.refetchQueries();
    },
  };
}

// crypto.randomUUID exists only on HTTPS and localhost.
function newKey(): string {
  return crypto.getRandomValues(new Uint32Array(4)).join("-");
}

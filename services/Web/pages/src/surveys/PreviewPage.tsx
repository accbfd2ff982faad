import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { Link } from "wouter";
import { ExpertShell } from "../answering/ExpertShell";
import { Progress, Receipt } from "../answering/Progress";
import { QuestionForm } from "../answering/QuestionForm";
import type { Answer } from "../answering/responses";
import { strings } from "../answering/strings";
import { Welcome } from "../answering/Welcome";
import { api, body } from "../api/client";
import { Await } from "../ui/Await";
import { Message } from "../ui/Notices";
import { useSurvey } from "./useSurvey";

/** The experts' own screens, with answers that go nowhere. */
export function PreviewPage() {
  const { survey, key, here } = useSurvey();
  const [answers, setAnswers] = useState<Answer[]>();
  const questions = useQuery({
    queryKey: [...key, "sample"],
    queryFn: () => body(api.GET("/api/v1/surveys/{surveyId}/sample-questions", here)),
    staleTime: Number.POSITIVE_INFINITY,
  });
  const undo = () => setAnswers(answers?.slice(0, -1));

  return (
    <ExpertShell title={`Preview: ${survey.title}`}>
      <p className="notice caution spread">
        This is what experts see. Nothing is saved.
        <Link href="/results" className="button quiet">
          Leave the preview
        </Link>
      </p>
      {answers ? (
        <Await query={questions}>
          {(all) =>
            answers.length < all.length ? (
              <>
                <Progress title={survey.title} done={answers.length} suggested={survey.suggested} />
                <QuestionForm
                  surveyId={survey.id}
                  scale={survey.scale}
                  question={all[answers.length]}
                  onAnswer={(answer) => setAnswers([...answers, answer])}
                  onUndo={undo}
                >
                  <Receipt last={answers.at(-1)} status="saved" onUndo={undo} />
                </QuestionForm>
              </>
            ) : (
              <Message heading="That is the end of the preview">
                <p>At the end, an expert sees their own ranking, and can change any answer.</p>
              </Message>
            )
          }
        </Await>
      ) : (
        <Welcome {...survey} state="open" hasRatings={Boolean(survey.plan.ratings)}>
          <button type="button" className="button primary large" onClick={() => setAnswers([])}>
            {strings.start}
          </button>
        </Welcome>
      )}
    </ExpertShell>
  );
}

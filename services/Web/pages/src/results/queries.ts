import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { useEffect, useState } from "react";
import { api, body, isRefusal } from "../api/client";
import { useExperts, useSurvey } from "../surveys/useSurvey";
import type { Ranking } from "./useLiveRanking";

/** For what is far larger than a ranking: it follows the stream at its own pace, until it has that version too. */
export function useFollowing<T extends { version: number }>(key: unknown[], ranking: Ranking, read: () => Promise<T>) {
  return useQuery({
    queryKey: key,
    queryFn: read,
    placeholderData: keepPreviousData,
    // It is missing for a moment after the first ranking.
    retry: (failures, error) => failures < (isRefusal(error) ? 4 : 2),
    refetchInterval: ({ state }) =>
      (state.data?.version ?? 0) < ranking.version && 1000 + 10 * ranking.items.length + 5 * ranking.experts,
  });
}

export function useAnalysis(ranking: Ranking) {
  const { survey, here } = useSurvey();
  return useFollowing(["analysis", survey.id], ranking, () =>
    body(
      api.GET("/api/v1/surveys/{surveyId}/ranking/analysis", { params: { ...here.params, query: { brief: true } } }),
    ),
  );
}

/** Results knows experts only by their ids. */
export function useExpertNames(): (id: string) => string {
  const names = new Map(useExperts().data?.map(({ id, name }) => [id, name]));
  return (id) => names.get(id) ?? "…";
}

/** Whether the ranking still lacks something that was in the log a few seconds ago. */
export function useIsBehind(ranking: Ranking | undefined): boolean {
  const { survey, here } = useSurvey();
  const [due, setDue] = useState(0);
  const progress = useQuery({
    queryKey: ["progress", survey.id],
    queryFn: () => body(api.GET("/api/v1/surveys/{surveyId}/progress", here)),
    refetchInterval: 3000,
  });
  const logged = progress.data?.version ?? 0;
  useEffect(() => {
    setTimeout(() => setDue((earlier) => Math.max(earlier, logged)), 4000);
  }, [logged]);
  return ranking !== undefined && ranking.version < due;
}

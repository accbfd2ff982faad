import { useEffect, useState, useSyncExternalStore } from "react";
import { AnswerPageModel } from "./AnswerPageModel";

/** The page's model and its present state. It tells the model when the page comes back online or into view. */
export function useAnswerPageModel(surveyId: string) {
  const [model] = useState(() => new AnswerPageModel(surveyId));
  const state = useSyncExternalStore(model.subscribe, () => model.state);
  useEffect(() => {
    const left = new AbortController();
    window.addEventListener("online", () => model.refresh(), { signal: left.signal });
    document.addEventListener("visibilitychange", () => document.hidden || model.refresh(), { signal: left.signal });
    model.refresh();
    return () => left.abort();
  }, [model]);
  return [model, state] as const;
}

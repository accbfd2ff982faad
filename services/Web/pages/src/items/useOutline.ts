import { api, body, type Schemas } from "../api/client";
import { useSurvey } from "../surveys/useSurvey";
import type { Criterion } from "./lists";

export type Outline = Schemas["Outline"] & { items: string[]; criteria: Criterion[] };

/** Edits the outline as it stands on the server, which refuses the result if somebody else got in between. */
export function useOutline() {
  const { here, change } = useSurvey();
  return async (edit: (outline: Outline) => Outline) => {
    const route = "/api/v1/surveys/{surveyId}/outline";
    const outline = (await body(api.GET(route, here))) as Outline;
    await change(api.PUT(route, { ...here, body: edit(outline) }));
  };
}

/** Changes some of the survey's terms, and leaves the rest as they stand on the server. */
export function useTerms() {
  const editOutline = useOutline();
  return (change: (terms: Schemas["SurveyTerms"]) => Schemas["SurveyTerms"]) =>
    editOutline((outline) => ({ ...outline, terms: { ...outline.terms, ...change(outline.terms ?? {}) } }));
}

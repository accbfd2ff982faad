import { linkToken } from "../api/client";
import { device } from "../api/device";
import type { Answer, ExpertResponse, Keyed, Question } from "./responses";

/** A response, with its place in the order of sending and the name that it has in the device's storage. */
export type StoredResponse = { name: string; order: number; response: ExpertResponse };

/** What release 0.1.0 stored. A null ratio was a skip, and undoing an answer marked its entry. */
type FirstFormat = {
  question: Question;
  ratio: number | null;
  comment?: string;
  key: string;
  order: number;
  isUndone?: boolean;
};

// The formats have different names, so that a page of release 0.1.0 never misreads the present one.
const prefixOf = (format: "response" | "unsent", surveyId: string) => `${format} ${surveyId} ${linkToken.slice(0, 8)} `;

/** Each response has an entry of its own, so that two tabs never overwrite each other's. */
export function store(surveyId: string, response: ExpertResponse, order: number) {
  const name = prefixOf("response", surveyId) + response.key;
  const stored: StoredResponse = { name, order, response };
  return { stored, isKept: device.write(name, { order, response }) };
}

/** What any tab of this expert's has left on the device, in no order. */
export function readStored(surveyId: string): StoredResponse[] {
  const first = device.readAll<FirstFormat>(prefixOf("unsent", surveyId));
  const current = device.readAll<Omit<StoredResponse, "name">>(prefixOf("response", surveyId));
  return [
    ...first.map(([name, entry]) => ({ name, order: entry.order, response: fromFirstFormat(entry) })),
    ...current.map(([name, entry]) => ({ name, ...entry })),
  ].filter(({ response }) => isUnderstood(response));
}

const answerKinds: Record<Answer["kind"], true> = { ratio: true, rating: true, skip: true, conflict: true };

/** A damaged entry, or one of a kind that a later release stored, is left where it is, and holds up no other. */
function isUnderstood(response: ExpertResponse | undefined): boolean {
  const answer = response?.kind === "retraction" ? response.of : response;
  return Boolean(answer?.question?.a && answer.question.b && answerKinds[answer.kind]);
}

function fromFirstFormat({ question, ratio, comment, key, isUndone }: FirstFormat): ExpertResponse {
  const common = { question, comment, key };
  const answer: Keyed<Answer> = ratio === null ? { kind: "skip", ...common } : { kind: "ratio", ratio, ...common };

  // The retraction's key follows from the answer's, so that it is the same in every tab and after every reload.
  return isUndone ? { kind: "retraction", of: answer, key: `${key}-undo` } : answer;
}

import type { Schemas } from "../api/client";
import { strings } from "./strings";

export type Question = Schemas["QuestionView"];

/** The ratio is how many times a outweighs b, or null for "can't judge". */
export type Answer = { question: Question; ratio: number | null; comment?: string };

/** The same for a pair whichever way round it is put. */
export function pairOf({ a, b, criterion }: Question): string {
  return `${[a.id, b.id].sort()} ${criterion?.id}`;
}

export function sentenceOf({ question: { a, b, areAlternatives }, ratio }: Answer): string {
  if (ratio === null) {
    return strings.skipped(a.name, b.name);
  }
  return ratio >= 1
    ? strings.sentence(a.name, b.name, ratio, areAlternatives)
    : strings.sentence(b.name, a.name, Number((1 / ratio).toPrecision(12)), areAlternatives);
}

import type { Answer, Question } from "./responses";
import { strings } from "./strings";

/** An answer, as it is read back to the expert. */
export function sentenceOf(answer: Answer): string {
  switch (answer.kind) {
    case "ratio":
      return sentenceOfRatio(answer.question, answer.ratio);
    case "skip":
      return strings.skipped(answer.question.a.name, answer.question.b.name);
  }
}

export function sentenceOfRatio({ a, b, areAlternatives }: Question, ratio: number): string {
  return ratio >= 1
    ? strings.sentence(a.name, b.name, ratio, areAlternatives)
    : strings.sentence(b.name, a.name, Number((1 / ratio).toPrecision(12)), areAlternatives);
}

import type { Answer, Question } from "./responses";
import { strings } from "./strings";

/** An answer, as it is read back to the expert. */
export function sentenceOf(answer: Answer): string {
  const { a, b, criterion, levels } = answer.question;
  switch (answer.kind) {
    case "ratio":
      return sentenceOfRatio(answer.question, answer.ratio);
    case "rating":
      return strings.rated(a.name, criterion?.name ?? "", answer.level.name);
    case "skip":
      return levels ? strings.skippedRating(a.name) : strings.skipped(a.name, b.name);
    case "conflict":
      return strings.declared(answer.item.name);
  }
}

export function sentenceOfRatio({ a, b, areAlternatives }: Question, ratio: number): string {
  return ratio >= 1
    ? strings.sentence(a.name, b.name, ratio, areAlternatives)
    : strings.sentence(b.name, a.name, Number((1 / ratio).toPrecision(12)), areAlternatives);
}

import { count } from "../ui/text";

/** Every word that an expert reads. */
export const strings = {
  pageTitle: "Answer",
  question: (criterion?: string) =>
    criterion
      ? `For “${criterion}”, which matters more, and how many times more?`
      : "Which matters more, and how many times more?",
  pair: (a: string, b: string) => `${a}, or ${b}?`,
  answeringAs: (name: string) => `Answering as ${name}`,
  steps: [
    [2, "A little more"],
    [3, "Clearly more"],
    [5, "Much more"],
    [7, "Far more"],
    [9, "Vastly more"],
  ] as const,
  same: "They matter about the same",
  exact: "Give an exact number",
  exactItem: "Which matters more",
  exactRatio: "How many times more",
  exactSend: "Answer",
  sentence: (winner: string, loser: string, times: number) =>
    times === 1
      ? `${winner} and ${loser} matter about the same.`
      : `${winner} matters ${times.toLocaleString("en", { maximumSignificantDigits: 6 })} times as much as ${loser}.`,
  saved: "Saved:",
  undo: "Undo",
  unsent: "Not saved yet. Steelyard cannot be reached, and will keep trying while this page is open.",
  tryAgain: "Try again",
  progress: (answers: number, enough: number) =>
    answers < enough
      ? `${answers} of ${enough} suggested answers`
      : `${count(answers, "answer")}. That is enough: stop here, or go on to sharpen the result.`,
  progressLabel: "Your progress",
  doneHeading: "That was the last question",
  done: "Thank you. Your answers are saved, and you can close this page.",
  refusedHeading: "This link does not work",
  refused: "It may be incomplete, or the organiser may have replaced it. Ask them for a new one.",
};

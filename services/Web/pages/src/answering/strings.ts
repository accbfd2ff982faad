const language = "en";

const number = (value: number) => value.toLocaleString(language, { maximumSignificantDigits: 6 });
const plural = (value: number, one: string, other: string) =>
  `${number(value)} ${new Intl.PluralRules(language).select(value) === "one" ? one : other}`;

/** Every word that an expert reads. To translate their pages, translate this file. */
export const strings = {
  language,
  pageTitle: "Your view",
  loading: "Loading…",
  crashHeading: "This page could not be shown",
  reload: "Try again",
  unreachableHeading: "No connection",
  unreachable: "The survey cannot be reached just now. This page keeps trying.",
  refusedHeading: "This link does not work",
  refused: "It may be incomplete, or the organiser may have replaced it. Ask them for a new one.",

  welcome: (name: string | null) => (name ? `Hello, ${name}` : "Your view is wanted"),
  welcomeBack: "Welcome back",
  how: "You will see two things at a time. Pick the side that matters more, and say by how much. There are no wrong answers.",
  howWithRatings:
    "You will compare a few things in pairs, and rate others one at a time, with one tap each. There are no wrong answers.",
  questions: (count: number) => plural(count, "question", "questions"),
  questionsLeft: (count: number) => plural(count, "question left", "questions left"),
  minutes: (count: number) => `About ${plural(count, "minute", "minutes")}`,
  resumable: "Stop when you like, and come back",
  deadline: (time: Date) => `Open until ${time.toLocaleString(language, { dateStyle: "medium", timeStyle: "short" })}`,
  anonymous: "Anonymous: your name is not kept with your answers",
  named: "The organiser can see your answers. Other experts cannot",
  start: "Start",
  resume: "Continue",
  draft: "This survey is not open yet. Keep this link: it will work once the organiser opens the survey.",
  closed: "This survey is closed, and takes no more answers.",

  yourName: "Your name (optional)",
  joinFailed: "You could not be signed up just now. Try again in a moment.",
  joinClosed: "This survey is not taking more people. Ask the organiser.",
  joinedBefore: "This device has been used to answer already.",
  joinAsAnother: "Start as somebody else",

  question: (areAlternatives: boolean): string =>
    areAlternatives ? "Which is better, and by how much?" : "Which matters more, and by how much?",
  ratingQuestion: "How would you rate this?",
  criterion: (name: string) => `Thinking only of: ${name}`,
  pair: (a: string, b: string) => `${a}, or ${b}?`,
  strengths: { 3: "Moderately", 5: "Strongly", 7: "Very strongly", 9: "Extremely" } as Record<number, string>,
  factor: (times: number) => `${number(times)}×`,
  same: "About the same",
  sliderLabel: "Move towards the one that you put first",
  ratioSide: "Which one",
  ratioTimes: "How many times",
  send: "Answer",
  skip: "I can't judge",
  conflict: "I have a conflict of interest",
  conflictIn: (item: string) => `I have a conflict of interest in ${item}`,
  addComment: "Add a comment",
  comment: "Your comment, sent with your answer",
  keysHint: "Keys: 2 to 9 for the left, W to O for the right, 1 for the same, S to skip, Z to undo.",
  ratingKeysHint: (levels: number) => `Keys: 1 to ${number(levels)} from the top, S to skip, Z to undo.`,
  sentence: (winner: string, loser: string, times: number, areAlternatives: boolean) => {
    if (times === 1) {
      return `${winner} and ${loser} ${areAlternatives ? "are about as good" : "matter about the same"}.`;
    }
    return areAlternatives
      ? `${winner} is ${number(times)} times as good as ${loser}.`
      : `${winner} matters ${number(times)} times as much as ${loser}.`;
  },
  skipped: (a: string, b: string) => `You could not judge between ${a} and ${b}.`,
  rated: (item: string, criterion: string, level: string) => `${item}: ${level}, for ${criterion}.`,
  skippedRating: (item: string) => `You could not judge ${item}.`,
  declared: (item: string) => `You will not be asked about ${item} again.`,

  progressLabel: "Your progress",
  progress: (done: number, suggested: number) =>
    done < suggested ? `Question ${number(done + 1)} of ${number(suggested)}` : `${number(done)} answered`,
  toReview: "Review",
  saved: "Saved",
  notSent: "Not sent yet",
  undo: "Undo",
  unsent: (count: number) =>
    `${plural(count, "answer is", "answers are")} kept on this device, and will be sent when the connection is back.`,
  unsentKeepOpen: "Keep this page open until then.",
  unsentClosed: (count: number) =>
    `${plural(count, "answer", "answers")} could not be sent. They are kept on this device, in case the survey reopens.`,
  unsentRefused: (count: number) => `${plural(count, "answer", "answers")} could not be sent.`,
  rejected: (sentence: string) =>
    `The survey or your questions have changed, so this answer could not be taken: ${sentence}`,
  waitingHeading: "That is all for now",
  waiting: "Your review, or your next question, will come when the connection is back.",

  thanks: "Thank you",
  thanksText: "Your answers are saved. You can close this page, or look them over below.",
  soFar: "Your answers so far",
  more: "Answer a few more",
  doubtsHeading: "Worth a second look?",
  doubtsText: "This is normal. Change an answer if it was a slip, or leave it if it is what you mean.",
  youSaid: "You said",
  othersSuggest: "Your other answers suggest",
  ownRanking: "Your own ranking",
  ownRankingText: "This is what your answers alone add up to.",
  partialRanking: (ranked: number, all: number) =>
    `Your answers link ${number(ranked)} of the ${number(all)} things. This is how those compare.`,
  noRanking: "A few more answers would give you a ranking of your own.",
  groupRanking: "The group's ranking so far",
  share: (weight: number) => weight.toLocaleString(language, { style: "percent", maximumFractionDigits: 1 }),
  conflictsHeading: "Your conflicts of interest",
  conflictsText: "You are not asked about these, and any answers of yours about them do not count.",
  byOrganiser: "Recorded by the organiser",
  withdraw: "Take it back",
  answersHeading: "Your answers",
  change: "Change",
  keep: "Keep it as it was",
  elsewhere: "Continue on another device",
  elsewhereText: "Open this link there. It is yours alone, so please do not pass it on.",
  yourLink: "Your link",
  copy: "Copy",
  copied: "Copied",
};

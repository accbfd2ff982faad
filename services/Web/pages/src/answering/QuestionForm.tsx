import { Info, Undo2 } from "lucide-react";
import { type KeyboardEvent, type ReactNode, useEffect, useId, useRef, useState } from "react";
import type { Schemas } from "../api/client";
import { device } from "../api/device";
import { Cards } from "./Cards";
import { commandOf } from "./keys";
import { t } from "./language";
import { More } from "./More";
import { type Answer, type AnswerValue, pairOf, type Question, voteRatio } from "./responses";
import { LevelScale, RatioScale, Same, SliderScale, VerbalScale } from "./Scales";
import { wordsOf } from "./sentences";
import "./question.css";
import "./cards.css";
import "./scales.css";

type Props = {
  surveyId: string;
  title: string;
  scale: Schemas["Scale"];
  /** While the next is on its way there is none, and the last stays up, faded. */
  question: Question | undefined;
  /** An earlier answer that is being revised or has been undone. If it is to this question, its comment is kept. */
  earlier?: Answer;
  onAnswer: (answer: Answer) => void;
  onUndo?: () => void;
  /** Shows the criterion's whole name and its description. */
  onCriterion?: () => void;
  /** What to say until a card is chosen. */
  children?: ReactNode;
};

// Sooner than this after an answer, a tap is the second half of a double one, and would answer the next pair unread.
export const bounce = 350;

// The server would refuse the whole answer for one of these in its comment.
const unsendable = /[^\P{Cc}\n]|\p{Cs}/gu;

/** One question, in two taps: a card, then by how much. No part of it moves, whatever the length of the texts. */
export function QuestionForm({ surveyId, title, scale, question: current, earlier, children, ...on }: Props) {
  const id = useId();
  const frame = useRef<HTMLElement>(null);
  const answeredAt = useRef(-bounce);
  const [isFine, setFine] = useState(() => device.read<boolean>("fine steps") ?? false);
  const [draft, setDraft] = useState(() => draftOf(current, earlier));
  if (current && current !== draft.question) {
    setDraft(draftOf(current, earlier));
  }
  const { question, chosen, comment } = draft;

  const shownAt = useRef(0);
  useEffect(() => {
    shownAt.current = current ? performance.now() : 0;
  }, [current]);

  // The keys work only while the focus is in here, so it starts here and comes back when its element goes away.
  useEffect(() => {
    if (document.activeElement === document.body) {
      frame.current?.focus({ preventScroll: true });
    }
  });

  if (!question) {
    return null;
  }
  const { a, b, criterion, levels, leads } = question;
  const [pair, cards, kind] = [pairOf(question), levels ? [a] : [a, b], levels ? "levels" : scale];

  function answer(value: AnswerValue) {
    if (current && performance.now() - answeredAt.current > bounce) {
      answeredAt.current = performance.now();
      const seconds = Math.round((answeredAt.current - shownAt.current) / 100) / 10;
      on.onAnswer({ ...value, question: current, seconds, comment: comment.replace(unsendable, " ") || undefined });
    }
  }

  function answerTimes(times: number, place = chosen) {
    if (times === 1 || place !== undefined) {
      answer({ kind: "ratio", ratio: place === 1 ? 1 / times : times });
    }
  }

  const choose =
    levels || leads
      ? undefined
      : (place: number) => (kind === "vote" ? answerTimes(voteRatio, place) : setDraft({ ...draft, chosen: place }));

  function press(event: KeyboardEvent) {
    const key = commandOf(event);
    const level = levels?.[Number(key) - 1];
    if (level) {
      answer({ kind: "rating", level });
    } else if (key === "a" || key === "b") {
      choose?.(key === "a" ? 0 : 1);
    } else if (!levels && (key === "1" || (kind === "verbal" && Number(key) > 1))) {
      answerTimes(Number(key));
    } else if (key === "s") {
      answer({ kind: "skip" });
    } else if (key === "z") {
      on.onUndo?.();
    }
  }

  const amount = { isReady: chosen !== undefined, onAnswer: answerTimes };
  const words = leads ? t("question.leads") : wordsOf(question);
  const asksHowMuch = chosen !== undefined && !leads;
  return (
    <section ref={frame} className="question" aria-labelledby={id} aria-busy={!current} tabIndex={-1} onKeyDown={press}>
      <Asked id={id} title={title} criterion={criterion} words={words} onCriterion={on.onCriterion}>
        <p className="unseen">{levels ? a.name : t("question.pair", { a: a.name, b: b.name })}</p>
      </Asked>
      <Cards key={`cards ${pair}`} surveyId={surveyId} cards={cards} chosen={chosen} onChoose={choose} />
      <div className="cue" role="status">
        {asksHowMuch ? <strong className="prompt">{t("question.howMuch")}</strong> : children}
        {chosen === undefined && !levels && <p className="first-step">{t("question.tap")}</p>}
      </div>
      {levels && <LevelScale levels={levels} onAnswer={(level) => answer({ kind: "rating", level })} />}
      {kind === "verbal" && <VerbalScale {...amount} isFine={isFine} />}
      {kind === "slider" && <SliderScale key={pair} {...amount} />}
      {kind === "ratio" && <RatioScale key={pair} {...amount} />}
      {kind === "vote" && <Same onAnswer={answerTimes} />}
      <div className="asides">
        <button type="button" className="button quiet" aria-disabled={!on.onUndo} onClick={on.onUndo}>
          <Undo2 size={16} /> {t("question.undo")}
        </button>
        <button type="button" className="button quiet" onClick={() => answer({ kind: "skip" })}>
          {t("question.skip")}
        </button>
        <More
          comment={comment}
          onComment={(comment) => setDraft({ ...draft, comment })}
          isFine={kind === "verbal" ? isFine : undefined}
          onFine={(isFine) => [setFine(isFine), device.write("fine steps", isFine)]}
          items={question.mayConflict ? cards : []}
          onConflict={(item) => answer({ kind: "conflict", item })}
        />
      </div>
      <p className="hint with-keyboard">
        {kind === "verbal" && !leads && t("question.keys")}
        {kind === "vote" && t("question.voteKeys")}
        {levels && t("question.ratingKeys", { count: Math.min(9, levels.length) })}
      </p>
    </section>
  );
}

type AskedProps = Pick<Props, "title" | "onCriterion" | "children"> & {
  id: string;
  criterion: Question["criterion"];
  words: string;
};

/** The head of a question: what it is about, and its words. */
export function Asked({ id, title, criterion, words, onCriterion, children }: AskedProps) {
  return (
    <div className="asked" aria-live="polite" aria-atomic>
      {criterion ? (
        <button
          type="button"
          className="criterion"
          key={criterion.id}
          aria-label={t("criterion.only", { name: criterion.name })}
          onClick={onCriterion}
        >
          <span dir="auto">{criterion.name}</span> <Info size={16} />
        </button>
      ) : (
        <p className="subject" dir="auto" aria-hidden>
          {title}
        </p>
      )}
      <h2 id={id} dir="auto" className={words.length > 70 ? "small" : words.length > 26 ? "medium" : undefined}>
        {words}
      </h2>
      {children}
    </div>
  );
}

/** What the expert has done so far about one question. `chosen` is the place of a card. */
type Draft = { question?: Question; chosen?: number; comment: string };

function draftOf(question: Question | undefined, earlier: Answer | undefined): Draft {
  const isAgain = question && earlier && pairOf(question) === pairOf(earlier.question);
  const chosen = question?.leads ? ["a", "b"].indexOf(question.leads) : undefined;
  return { question, chosen, comment: (isAgain && earlier.comment) || "" };
}

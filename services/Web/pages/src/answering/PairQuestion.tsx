import { type KeyboardEvent, type ReactNode, useEffect, useId, useRef, useState } from "react";
import type { Schemas } from "../api/client";
import { Field } from "../ui/Field";
import { Picture } from "../ui/Picture";
import { type Answer, type AnswerValue, pairOf, type Question } from "./responses";
import { RatioScale, ratioOfKey, SliderScale, VerbalScale } from "./Scales";
import { strings } from "./strings";

type Props = {
  surveyId: string;
  scale: Schemas["Scale"];
  /** While the next is on its way there is none, and the last stays up, faded. */
  question: Question | undefined;
  comment?: string;
  onAnswer: (answer: Answer) => void;
  onUndo?: () => void;
  children?: ReactNode;
};

// Sooner than this after an answer, a tap is the second half of a double one, and would answer the next pair unread.
const bounce = 350;

// The server would refuse the whole answer for one of these in its comment.
const unsendable = /[^\P{Cc}\n]|\p{Cs}/gu;

export function PairQuestion({ surveyId, scale, question: current, onAnswer, onUndo, children, ...earlier }: Props) {
  const id = useId();
  const frame = useRef<HTMLElement>(null);
  const answeredAt = useRef(-bounce);
  const [comment, setComment] = useState(earlier.comment);
  const [question, setQuestion] = useState(current);
  if (current && current !== question) {
    setQuestion(current);
  }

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

  function answer(value: AnswerValue) {
    if (current && performance.now() - answeredAt.current > bounce) {
      answeredAt.current = performance.now();
      const seconds = Math.round((answeredAt.current - shownAt.current) / 100) / 10;
      onAnswer({ ...value, question: current, seconds, comment: comment?.replace(unsendable, " ") });
      setComment(undefined);
    }
  }

  const answerRatio = (ratio: number) => answer({ kind: "ratio", ratio });
  const skip = () => answer({ kind: "skip" });

  function press(event: KeyboardEvent) {
    const isTyping = (event.target as Element).matches("textarea, input:not([type=range], [type=radio])");
    if (isTyping || event.repeat || event.ctrlKey || event.metaKey || event.altKey) {
      return;
    }
    const key = event.key.toLowerCase();
    const ratio = scale === "verbal" ? ratioOfKey(key) : undefined;
    if (ratio !== undefined) {
      answerRatio(ratio);
    } else if (key === "s") {
      skip();
    } else if (key === "z") {
      onUndo?.();
    }
  }

  if (!question) {
    return null;
  }
  const { a, b, criterion, areAlternatives } = question;
  const pair = pairOf(question);
  return (
    <section ref={frame} className="question" aria-labelledby={id} tabIndex={-1} onKeyDown={press}>
      <div className="stack asking" aria-busy={!current}>
        <div aria-live="polite" aria-atomic>
          {criterion && (
            <p className="criterion" key={criterion.id}>
              <strong>{strings.criterion(criterion.name)}</strong> {criterion.description}
            </p>
          )}
          <h2 id={id}>{strings.question(areAlternatives)}</h2>
          <p className="unseen">{strings.pair(a.name, b.name)}</p>
        </div>
        <div className="pair" key={`cards ${pair}`}>
          {[a, b].map((card) => (
            <div key={card.id} className="card choice">
              {card.picture && <Picture surveyId={surveyId} pictureId={card.picture} />}
              <h3>{card.name}</h3>
              {card.description && <p className="hint prose">{card.description}</p>}
            </div>
          ))}
        </div>
        {scale === "verbal" && <VerbalScale question={question} onAnswer={answerRatio} />}
        {scale === "slider" && <SliderScale key={pair} question={question} onAnswer={answerRatio} />}
        {scale === "ratio" && <RatioScale key={pair} question={question} onAnswer={answerRatio} />}
        {comment !== undefined && (
          <Field label={strings.comment} rows={2} maxLength={2000} autoFocus value={comment} onValue={setComment} />
        )}
        <div className="spread">
          <button type="button" className="button quiet" onClick={skip}>
            {strings.skip}
          </button>
          {comment === undefined && (
            <button type="button" className="button quiet" onClick={() => setComment("")}>
              {strings.addComment}
            </button>
          )}
        </div>
        {scale === "verbal" && <p className="hint with-keyboard">{strings.keysHint}</p>}
      </div>
      {children}
    </section>
  );
}

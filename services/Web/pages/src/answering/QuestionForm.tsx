import { type KeyboardEvent, type ReactNode, useEffect, useId, useRef, useState } from "react";
import type { Schemas } from "../api/client";
import { Field } from "../ui/Field";
import { Picture } from "../ui/Picture";
import { Conflict } from "./Conflict";
import { type Answer, type AnswerValue, pairOf, type Question } from "./responses";
import { LevelScale, RatioScale, ratioOfKey, SliderScale, VerbalScale } from "./Scales";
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

export function QuestionForm({ surveyId, scale, question: current, onAnswer, onUndo, children, ...earlier }: Props) {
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
    const ratio = scale === "verbal" && !current?.levels ? ratioOfKey(key) : undefined;
    const level = current?.levels?.[Number(key) - 1];
    if (level) {
      answer({ kind: "rating", level });
    } else if (ratio !== undefined) {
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
  const { a, b, criterion, areAlternatives, levels, mayConflict } = question;
  const [pair, cards] = [pairOf(question), levels ? [a] : [a, b]];
  const kind = levels ? "levels" : scale;
  return (
    <section ref={frame} className="question" aria-labelledby={id} tabIndex={-1} onKeyDown={press}>
      <div className="stack asking" aria-busy={!current}>
        <div aria-live="polite" aria-atomic>
          {criterion && (
            <p className="criterion" key={criterion.id}>
              <strong>{strings.criterion(criterion.name)}</strong> {criterion.description}
            </p>
          )}
          <h2 id={id}>{levels ? strings.ratingQuestion : strings.question(areAlternatives)}</h2>
          <p className="unseen">{levels ? a.name : strings.pair(a.name, b.name)}</p>
        </div>
        <div className={levels ? "single" : "pair"} key={`cards ${pair}`}>
          {cards.map((card) => (
            <div key={card.id} className="card choice">
              {card.picture && <Picture surveyId={surveyId} pictureId={card.picture} />}
              <h3>{card.name}</h3>
              {card.description && <p className="hint prose">{card.description}</p>}
            </div>
          ))}
        </div>
        {levels && <LevelScale levels={levels} onAnswer={(level) => answer({ kind: "rating", level })} />}
        {kind === "verbal" && <VerbalScale question={question} onAnswer={answerRatio} />}
        {kind === "slider" && <SliderScale key={pair} question={question} onAnswer={answerRatio} />}
        {kind === "ratio" && <RatioScale key={pair} question={question} onAnswer={answerRatio} />}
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
        {mayConflict && (
          <Conflict key={`conflict ${pair}`} items={cards} onDeclare={(item) => answer({ kind: "conflict", item })} />
        )}
        {kind === "verbal" && <p className="hint with-keyboard">{strings.keysHint}</p>}
        {levels && <p className="hint with-keyboard">{strings.ratingKeysHint(Math.min(9, levels.length))}</p>}
      </div>
      {children}
    </section>
  );
}

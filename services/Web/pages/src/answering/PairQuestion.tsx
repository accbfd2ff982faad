import type { MouseEvent } from "react";
import { ExactAnswer } from "./ExactAnswer";
import { strings } from "./strings";
import type { Choice, Question } from "./useAnswering";

type Props = { question: Question; isBusy: boolean; onAnswer: (choice: Choice) => void };

export function PairQuestion({ question, isBusy, onAnswer }: Props) {
  const { a, b, criterion } = question;
  const pair = `${a.id} ${b.id} ${criterion?.id}`;

  // The second half of a double click would answer the next pair, unread.
  const choose = (choice: Choice) => (event: MouseEvent) => event.detail < 2 && onAnswer(choice);

  // The buttons are never disabled or replaced, so that the keyboard's focus stays put from one pair to the next.
  const side = (winner: Question["a"], loser: Question["a"]) => (
    <section className="card side" aria-label={winner.name}>
      <h3 key={pair}>{winner.name}</h3>
      {strings.steps.map(([times, words]) => (
        <button key={times} type="button" className="button" onClick={choose({ winner, loser, times })}>
          <span>{words}</span> <strong>{times}×</strong>
        </button>
      ))}
    </section>
  );

  return (
    <section className="stack question" aria-busy={isBusy}>
      <h2 aria-live="polite">{strings.question(criterion?.name)}</h2>
      <p className="unseen" aria-live="polite">
        {strings.pair(a.name, b.name)}
      </p>
      <div className="pair">
        {side(a, b)}
        {side(b, a)}
      </div>
      <button type="button" className="button same" onClick={choose({ winner: a, loser: b, times: 1 })}>
        {strings.same}
      </button>
      <details>
        <summary>{strings.exact}</summary>
        <ExactAnswer key={pair} question={question} onAnswer={onAnswer} />
      </details>
    </section>
  );
}

import { useId, useState } from "react";
import { Field } from "../ui/Field";
import { strings } from "./strings";
import type { Choice, Question } from "./useAnswering";

export function ExactAnswer({ question: { a, b }, onAnswer }: { question: Question; onAnswer: (c: Choice) => void }) {
  const id = useId();
  const [winnerId, setWinnerId] = useState(a.id);
  const [times, setTimes] = useState("");
  return (
    <form
      className="exact"
      onSubmit={(event) => {
        event.preventDefault();
        const [winner, loser] = winnerId === a.id ? [a, b] : [b, a];
        onAnswer({ winner, loser, times: Number(times) });
      }}
    >
      <div className="field">
        <label htmlFor={id}>{strings.exactItem}</label>
        <select id={id} value={winnerId} onChange={(event) => setWinnerId(event.target.value)}>
          <option value={a.id}>{a.name}</option>
          <option value={b.id}>{b.name}</option>
        </select>
      </div>
      <Field
        label={strings.exactRatio}
        type="number"
        min={1}
        max={1e9}
        step="any"
        required
        value={times}
        onChange={(event) => setTimes(event.target.value)}
      />
      <button type="submit" className="button primary">
        {strings.exactSend}
      </button>
    </form>
  );
}

import { useId, useState } from "react";
import type { Schemas } from "../api/client";
import { Choice, Field } from "../ui/Field";
import type { Question } from "./responses";
import { sentenceOfRatio } from "./sentences";
import { strings } from "./strings";

type Props = { question: Question; onAnswer: (ratio: number) => void };

// Each key's place is its strength, less 2. The letters lie just below the digits.
const keys = { left: "23456789", right: "wertyuio" };

export function ratioOfKey(key: string): number | undefined {
  const [left, right] = [[...keys.left].indexOf(key), [...keys.right].indexOf(key)];
  return key === "1" ? 1 : left >= 0 ? left + 2 : right >= 0 ? 1 / (right + 2) : undefined;
}

/** Saaty's scale of 1 to 9. The buttons are never replaced, so the focus stays put from one pair to the next. */
export function VerbalScale({ question, onAnswer }: Props) {
  const side = (side: keyof typeof keys, name: string) => (
    <fieldset className={`steps ${side}`} aria-label={name}>
      {[...keys[side]].map((key, place) => {
        const [times, words] = [place + 2, strings.strengths[place + 2]];
        const ratio = side === "left" ? times : 1 / times;
        return (
          <button
            key={key}
            type="button"
            className={`button strength-${times}`}
            aria-label={`${strings.factor(times)} ${words ?? ""}: ${sentenceOfRatio(question, ratio)}`}
            aria-keyshortcuts={key}
            onClick={() => onAnswer(ratio)}
          >
            <strong>{strings.factor(times)}</strong> {words}
          </button>
        );
      })}
    </fieldset>
  );
  return (
    <div className="pair">
      {side("left", question.a.name)}
      {side("right", question.b.name)}
      <button type="button" className="button same" aria-keyshortcuts="1" onClick={() => onAnswer(1)}>
        {strings.same}
      </button>
    </div>
  );
}

type Level = Schemas["LevelView"];

/** The buttons are never replaced, so the focus stays put from one item to the next. */
export function LevelScale({ levels, onAnswer }: { levels: Level[]; onAnswer: (level: Level) => void }) {
  return (
    <div className="levels">
      {levels.map((level) => (
        <button key={level.id} type="button" className="button" onClick={() => onAnswer(level)}>
          {level.name}
        </button>
      ))}
    </div>
  );
}

export function SliderScale({ question, onAnswer }: Props) {
  const id = useId();
  const [place, setPlace] = useState(0);
  const ratio = place <= 0 ? 1 - place : 1 / (1 + place);
  const sentence = sentenceOfRatio(question, ratio);
  return (
    <form
      className="stack scale"
      onSubmit={(event) => {
        event.preventDefault();
        onAnswer(ratio);
      }}
    >
      <div>
        <label className="hint" htmlFor={id}>
          {strings.sliderLabel}
        </label>
        <input
          id={id}
          type="range"
          min={-8}
          max={8}
          step={0.5}
          value={place}
          aria-valuetext={sentence}
          onChange={(event) => setPlace(Number(event.target.value))}
        />
        <div className="spread hint" aria-hidden>
          <span>{strings.factor(9)}</span>
          <span>{strings.same}</span>
          <span>{strings.factor(9)}</span>
        </div>
      </div>
      <p className="readback">{sentence}</p>
      <button type="submit" className="button primary large">
        {strings.send}
      </button>
    </form>
  );
}

export function RatioScale({ question, onAnswer }: Props) {
  const [side, setSide] = useState<"a" | "b" | "">("");
  const [times, setTimes] = useState("");
  const ratio = side === "a" ? Number(times) : 1 / Number(times);
  const isComplete = side !== "" && Number(times) >= 1 && Number(times) <= 1e9;
  return (
    <form
      className="stack scale"
      onSubmit={(event) => {
        event.preventDefault();
        isComplete && onAnswer(ratio);
      }}
    >
      <div className="sides">
        <Choice
          label={strings.ratioSide}
          value={side}
          onValue={setSide}
          options={[
            ["a", question.a.name],
            ["b", question.b.name],
          ]}
        />
      </div>
      <Field
        label={strings.ratioTimes}
        type="number"
        inputMode="decimal"
        min={1}
        max={1e9}
        step="any"
        required
        value={times}
        onValue={setTimes}
      />
      <p className="readback" aria-live="polite">
        {isComplete && sentenceOfRatio(question, ratio)}
      </p>
      <div className="pair">
        <button type="button" className="button large" onClick={() => onAnswer(1)}>
          {strings.same}
        </button>
        <button type="submit" className="button primary large" aria-disabled={!isComplete}>
          {strings.send}
        </button>
      </div>
    </form>
  );
}

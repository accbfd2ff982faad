import { useState } from "react";
import { Check, Field } from "./Field";
import { matches, number } from "./text";

type Props = {
  label: string;
  options: [value: string, text: string][];
  chosen: string[];
  onValue: (chosen: string[]) => void;
};

const mostShown = 100;

/** Ticks any of a list that may be long. */
export function Picker({ label, options, chosen, onValue }: Props) {
  const [sought, setSought] = useState("");
  const found = options.filter(([value, text]) => matches(text, sought) || chosen.includes(value));
  const shown = found.filter(([value], place) => place < mostShown || chosen.includes(value));
  return (
    <fieldset className="field">
      <legend>{label}</legend>
      {options.length > 12 && <Field label="Find" type="search" value={sought} onValue={setSought} />}
      <div className="picker">
        {shown.map(([value, text]) => (
          <Check
            key={value}
            label={text}
            checked={chosen.includes(value)}
            onValue={(isOn) => onValue(isOn ? [...chosen, value] : chosen.filter((other) => other !== value))}
          />
        ))}
        {found.length > shown.length && (
          <p className="hint">Search to see {number(found.length - shown.length)} more.</p>
        )}
      </div>
    </fieldset>
  );
}

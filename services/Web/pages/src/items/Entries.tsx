import { Remove } from "./Grid";
import { writeNumber } from "./numbers";
import { newKey, numberIn } from "./sheet";

/** A level's name or a curve's figure, with its score from 0 to 100 as it was typed. */
export type Entry = { key: number; text: string; score: string; id?: string | null };

export function entryOf(text: string, score: number | undefined, id?: string | null): Entry {
  return { key: newKey(), text, id, score: writeNumber(score && Number((100 * score).toPrecision(4))) };
}

export function scoreOf({ text, score }: Entry): number {
  const value = numberIn(score, `The score of “${text}”`);
  if (value < 0 || value > 100) {
    throw new Error(`The score of “${text}” must be from 0 to 100.`);
  }
  return Number((value / 100).toPrecision(12));
}

type Props = { what: string; entries: Entry[]; most: number; onValue: (entries: Entry[]) => void };

export function Entries({ what, entries, most, onValue }: Props) {
  const input = (place: number, entry: Entry, field: "text" | "score") => (
    <input
      aria-label={`${what} ${place + 1}${field === "score" ? ": score" : ""}`}
      required
      maxLength={200}
      value={entry[field]}
      onChange={({ target }) => onValue(entries.with(place, { ...entry, [field]: target.value }))}
    />
  );
  return (
    <>
      {entries.length > 0 && (
        <ul className="entry-rows">
          <li className="hint" aria-hidden>
            <span>{what}</span> <span>Score, 0–100</span> <span className="remove" />
          </li>
          {entries.map((entry, place) => (
            <li key={entry.key}>
              {input(place, entry, "text")}
              {input(place, entry, "score")}
              <Remove name={entry.text} onRemove={() => onValue(entries.toSpliced(place, 1))} />
            </li>
          ))}
        </ul>
      )}
      {entries.length < most && (
        <button type="button" className="button quiet" onClick={() => onValue([...entries, entryOf("", undefined)])}>
          Add a {what === "Figure" ? "point" : what.toLowerCase()}
        </button>
      )}
    </>
  );
}

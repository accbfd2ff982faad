import { count } from "../ui/text";
import type { Ranking } from "./useLiveRanking";

export function Islands({ ranking }: { ranking: Ranking }) {
  const needed = ranking.answersToConnect;
  const total = ranking.components.flat().length - 1;
  return (
    <>
      <div>
        <p className="needed">
          {count(needed, "more answer")} {needed === 1 ? "is" : "are"} needed
        </p>
        <progress value={total - needed} max={total} aria-label="Progress towards a first ranking" />
      </div>
      <p className="hint">
        Items can be ranked once answers link them all. So far they form {ranking.components.length} islands, and
        experts are asked first about pairs that join two of them.
      </p>
      <ul className="islands" aria-label="Islands">
        {ranking.components.map((names) => (
          <li key={names[0]} className={names.length > 1 ? "linked" : undefined}>
            <ul>
              {names.map((name) => (
                <li key={name}>{name}</li>
              ))}
            </ul>
          </li>
        ))}
      </ul>
    </>
  );
}

import { count } from "../ui/text";
import type { Ranking } from "./useLiveRanking";

export function Islands({ ranking }: { ranking: Ranking }) {
  const needed = ranking.answersToConnect;
  const nodes =
    ranking.criteria.length > 0 ? ranking.criteria.filter((node) => node.isAsked) : [{ name: "", ...ranking }];
  const lacking = nodes.filter((node) => node.answersToConnect > 0);
  const total = nodes.reduce((sum, node) => sum + node.components.flat().length - 1, 0);
  return (
    <>
      <div>
        <p className="needed">
          {count(needed, "more answer")} {needed === 1 ? "is" : "are"} needed
        </p>
        <progress value={total - needed} max={total} aria-label="Progress towards a first ranking" />
      </div>
      <p className="hint">
        Items can be ranked once answers link them all. So far they form these islands, and experts are asked first
        about pairs that join two of them.
      </p>
      {lacking.map((node) => (
        <div key={node.name} className="stack">
          {node.name && <h3>{node.name}</h3>}
          <ul className="islands" aria-label="Islands">
            {node.components.map((names) => (
              <li key={names[0]} className={names.length > 1 ? "linked" : undefined}>
                <ul>
                  {names.map((name) => (
                    <li key={name}>{name}</li>
                  ))}
                </ul>
              </li>
            ))}
          </ul>
        </div>
      ))}
    </>
  );
}

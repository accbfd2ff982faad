import { number } from "../ui/text";
import type { Ranking } from "./useLiveRanking";
import "./islands.css";

const mostIslands = 24;
const mostNames = 12;

export function Islands({ ranking }: { ranking: Ranking }) {
  const nodes =
    ranking.criteria.length > 0 ? ranking.criteria.filter((node) => node.isAsked) : [{ name: "", ...ranking }];
  const total = nodes.reduce((sum, node) => sum + node.components.flat().length - 1, 0);
  const rest = (all: unknown[], most: number) =>
    all.length > most && <li className="hint rest">and {number(all.length - most)} more</li>;
  return (
    <>
      <progress value={total - ranking.answersToConnect} max={total} aria-label="Progress towards a first ranking" />
      <p className="hint">
        Items that answers have linked form an island. Experts are asked first about pairs that join two islands.
      </p>
      {nodes
        .filter((node) => node.answersToConnect > 0)
        .map(({ name, components }) => (
          <div key={name} className="stack">
            {name && <h3>{name}</h3>}
            <ul className="islands" aria-label="Islands">
              {components.slice(0, mostIslands).map((names) => (
                <li key={names[0]} className={names.length > 1 ? "linked" : undefined}>
                  <ul>
                    {names.slice(0, mostNames).map((name) => (
                      <li key={name}>{name}</li>
                    ))}
                    {rest(names, mostNames)}
                  </ul>
                </li>
              ))}
              {rest(components, mostIslands)}
            </ul>
          </div>
        ))}
    </>
  );
}

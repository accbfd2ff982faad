import { count, listOf, number } from "../ui/text";
import type { Ranking } from "./useLiveRanking";
import "./islands.css";

const mostIslands = 24;
const mostNames = 12;

export function Islands({ ranking }: { ranking: Ranking }) {
  const nodes =
    ranking.criteria.length > 0 ? ranking.criteria.filter((node) => node.isAsked) : [{ name: "", ...ranking }];
  const total = nodes.reduce(
    (sum, node) => sum + node.components.flat().length - ("isRated" in node && node.isRated ? 0 : 1),
    0,
  );
  const unscored = ranking.criteria.filter((node) => node.unscored?.length);
  const apart = nodes.filter(({ components }) => components.length > 1);
  const rest = (all: unknown[], most: number) =>
    all.length > most && <li className="hint rest">and {number(all.length - most)} more</li>;
  return (
    <>
      <progress
        value={total - ranking.answersToConnect}
        max={Math.max(1, total)}
        aria-label="Progress towards a first ranking"
      />
      {unscored.length > 0 && (
        <ul className="list">
          {unscored.map(({ name, isRated, unscored: names }) => (
            <li key={name}>
              {name}: {count(names?.length ?? 0, "item")} with no {isRated ? "rating" : "figure"} yet
              <p className="hint">{listOf(names ?? [], 5)}</p>
            </li>
          ))}
        </ul>
      )}
      {apart.length > 0 && (
        <p className="hint">
          Items that answers have linked form an island. Experts are asked first about pairs that join two islands.
        </p>
      )}
      {apart.map(({ name, components }) => (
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

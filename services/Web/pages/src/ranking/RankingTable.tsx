import { useState } from "react";
import { count, percentage, range } from "../ui/text";
import type { Ranking } from "./useLiveRanking";

const shownAtFirst = 50;

export function RankingTable({ ranking: { items, consistency, settled } }: { ranking: Ranking }) {
  const [showAll, setShowAll] = useState(false);
  // An early interval can reach to 100%, and must not shrink every bar to nothing.
  const widest = Math.min(2 * (items[0]?.weight ?? 1), Math.max(...items.map((item) => item.high ?? item.weight)));
  const along = (weight: number) => `${100 * Math.min(1, weight / widest)}%`;
  const isTied = (index: number) => [index - 1, index + 1].some((other) => items[other]?.rank === items[index]?.rank);
  return (
    <>
      <table className="ranking">
        <thead>
          <tr>
            <th scope="col">Rank</th>
            <th scope="col">Item</th>
            <th scope="col">Weight</th>
          </tr>
        </thead>
        <tbody>
          {(showAll ? items : items.slice(0, shownAtFirst)).map((item, index) => (
            <tr key={item.name}>
              <td>{isTied(index) ? `=${item.rank}` : item.rank}</td>
              <th scope="row">
                {item.name}
                <span className="track">
                  {item.low !== null && item.high !== null && (
                    <span
                      className="interval"
                      style={{ left: along(item.low), right: `calc(100% - ${along(item.high)})` }}
                    />
                  )}
                  <span className="bar" style={{ width: along(item.weight) }} />
                </span>
              </th>
              <td>
                {percentage(item.weight)}
                {item.low !== null && item.high !== null && <small>{range(item.low, item.high)}</small>}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {!showAll && items.length > shownAtFirst && (
        <button type="button" className="button" onClick={() => setShowAll(true)}>
          Show all {items.length} items
        </button>
      )}
      {settled && (
        <>
          <p className="hint">Each pale band is the range that the true weight is likely to be in (95% interval).</p>
          <p className="notice">{outlook(settled)}</p>
        </>
      )}
      {consistency.gci === null && (
        <p className="notice">No answer checks another yet, so a single slip could change this order.</p>
      )}
    </>
  );
}

function outlook({ isSettled, top, answersNeeded }: NonNullable<Ranking["settled"]>): string {
  const goal = top === null ? "The order" : top === 1 ? "First place" : `The top ${top}`;
  if (isSettled) {
    return `${goal} is settled, near-ties aside. You can stop here.`;
  }
  return answersNeeded === null
    ? `${goal} is too close to call.`
    : `${goal} is not settled yet. That may take about ${count(Number(answersNeeded.toPrecision(2)), "more answer")}.`;
}

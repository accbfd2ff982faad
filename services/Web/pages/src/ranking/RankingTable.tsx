import { useState } from "react";
import { percentage } from "../ui/text";
import type { Ranking } from "./useLiveRanking";

const shownAtFirst = 50;

export function RankingTable({ ranking: { items, consistency } }: { ranking: Ranking }) {
  const [showAll, setShowAll] = useState(false);
  const heaviest = items[0]?.weight ?? 1;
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
                <span className="bar" style={{ width: `${(100 * item.weight) / heaviest}%` }} />
              </th>
              <td>{percentage(item.weight)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {!showAll && items.length > shownAtFirst && (
        <button type="button" className="button" onClick={() => setShowAll(true)}>
          Show all {items.length} items
        </button>
      )}
      {consistency.gci === null && (
        <p className="notice">No answer checks another yet, so a single slip could change this order.</p>
      )}
    </>
  );
}

import type { Schemas } from "../api/client";
import { usePages } from "../ui/Table";
import { chance, percentage, range } from "../ui/text";
import "./ranking.css";

type Props = { items: Schemas["RankedItem"][]; top?: number; pageSize?: number; showsOnlyRanges?: boolean };

/** The chart of the ranking and its table, in one. */
export function RankingTable({ items, top, pageSize = 25, showsOnlyRanges }: Props) {
  const { shown, pager } = usePages([...items.entries()], pageSize, "the ranking");
  // An early interval can reach to 100%, and must not shrink every bar to nothing.
  const widest = Math.min(2 * (items[0]?.weight ?? 1), Math.max(...items.map((item) => item.high ?? item.weight)));
  const along = (weight: number) => `${100 * Math.min(1, weight / widest)}%`;
  const isTied = (index: number) => [index - 1, index + 1].some((other) => items[other]?.rank === items[index]?.rank);
  const estimate = (best: string, likely: string | false) =>
    showsOnlyRanges ? (
      likely || best
    ) : (
      <>
        {best} {likely && <small>{likely}</small>}
      </>
    );
  return (
    <>
      <table className="ranking">
        <thead>
          <tr>
            <th scope="col">Rank</th>
            <th scope="col">Item</th>
            <th scope="col">Weight</th>
            {top && <th scope="col">Chance of first</th>}
            {top && top > 1 && <th scope="col">Chance of top {top}</th>}
          </tr>
        </thead>
        <tbody>
          {shown.map(([index, { name, rank, rankLow, rankHigh, weight, low, high, chanceFirst, chanceTop }]) => (
            <tr key={name}>
              <td>
                {estimate(isTied(index) ? `=${rank}` : `${rank}`, rankLow !== rankHigh && `${rankLow}–${rankHigh}`)}
              </td>
              <th scope="row">
                {name}
                <span className="track">
                  {low !== null && high !== null && (
                    <span className="interval" style={{ left: along(low), right: `calc(100% - ${along(high)})` }} />
                  )}
                  <span className="bar" style={{ width: along(weight) }} />
                </span>
              </th>
              <td>
                {estimate(percentage(weight), low !== null && high !== null && high - low > 1e-9 && range(low, high))}
              </td>
              {top && <td>{chance(chanceFirst ?? 0)}</td>}
              {top && top > 1 && <td>{chance(chanceTop ?? 0)}</td>}
            </tr>
          ))}
        </tbody>
      </table>
      {pager}
    </>
  );
}

import * as Plot from "@observablehq/plot";
import { useQuery } from "@tanstack/react-query";
import { useEffect, useMemo } from "react";
import { api, body } from "../api/client";
import { Chart } from "../ui/Chart";
import type { Ranking } from "./useLiveRanking";

// As many lines as there are colours that can be told apart.
const mostLines = 8;

export function Convergence({ surveyId, ranking }: { surveyId: string; ranking: Ranking }) {
  const {
    data: history,
    isFetching,
    isError,
    refetch,
  } = useQuery({
    queryKey: ["history", surveyId],
    queryFn: () => body(api.GET("/api/v1/surveys/{surveyId}/ranking/history", { params: { path: { surveyId } } })),
  });

  // The history is far larger than a ranking, so it follows the stream at its own pace.
  const isBehind = (history?.at(-1)?.version ?? 0) < ranking.version;
  useEffect(() => {
    if (isBehind && !isFetching) {
      const timer = setTimeout(refetch, isError ? 5000 : 700);
      return () => clearTimeout(timer);
    }
  }, [isBehind, isFetching, isError, refetch]);

  const chart = useMemo(() => {
    // A revision or a retraction returns to an earlier number of answers, and the later ranking stands for it.
    const ranked = history?.filter((point) => point.status === "ranked") ?? [];
    const points = ranked.filter((point, i) => ranked.slice(i + 1).every((later) => later.answers > point.answers));
    const leaders = (points.at(-1)?.items ?? []).slice(0, mostLines).map((item) => item.name);
    // Colours follow the alphabet, not the ranks, so that a line keeps its colour when it overtakes another.
    const alphabetical = leaders.toSorted();
    const colour = (name: string) => `var(--series-${alphabetical.indexOf(name) + 1})`;
    const weights = points.flatMap(({ answers, items }) =>
      items.filter((item) => leaders.includes(item.name)).map(({ name, weight }) => ({ answers, name, weight })),
    );
    const plot: Plot.PlotOptions = {
      height: 240,
      x: { label: "Answers", labelArrow: false, ticks: Math.min(6, points.length - 1), tickFormat: "d" },
      y: { label: null, zero: true, grid: true, ticks: 5, tickFormat: "~%" },
      color: { type: "identity" },
      marks: [
        Plot.line(weights, { x: "answers", y: "weight", z: "name", stroke: (d) => colour(d.name), strokeWidth: 2 }),
      ],
    };
    return points.length < 2 ? undefined : { leaders, colour, plot };
  }, [history]);

  return (
    chart && (
      <section className="card stack">
        <div>
          <h2>How the weights have moved</h2>
          <p className="hint">
            {ranking.items.length > mostLines && `The top ${mostLines} items. `}
            As the lines flatten, further answers are changing less.
          </p>
        </div>
        <Chart plot={chart.plot} label="Each leading item's weight, against the number of answers" />
        <ul className="legend">
          {chart.leaders.map((name) => (
            <li key={name}>
              <span style={{ background: chart.colour(name) }} />
              {name}
            </li>
          ))}
        </ul>
      </section>
    )
  );
}

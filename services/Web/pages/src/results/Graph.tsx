import * as Plot from "@observablehq/plot";
import { useQuery } from "@tanstack/react-query";
import { useCallback, useMemo } from "react";
import { allOf, api, type Schemas } from "../api/client";
import { namesIn, useSurvey } from "../surveys/useSurvey";
import { Await } from "../ui/Await";
import { Chart } from "../ui/Chart";
import { Section } from "../ui/Section";
import { Table } from "../ui/Table";
import { count, number } from "../ui/text";

// More lines than this would only make a darker disc.
const mostPairs = 2000;
const mostLabels = 30;

export function Graph({ criterionId, islands }: { criterionId?: string; islands: string[][] }) {
  const { key, here } = useSurvey();
  const pairs = useQuery({
    queryKey: [...key, "pairs", criterionId],
    queryFn: () =>
      allOf((page) => {
        const query = { ...page, criterion: criterionId };
        return api.GET("/api/v1/surveys/{surveyId}/pairs", { params: { ...here.params, query } });
      }, mostPairs),
    refetchInterval: ({ state }) => 2000 + 5 * (state.data?.length ?? 0),
  });
  const state =
    islands.length === 1 ? "Every item is linked." : `There are ${count(islands.length, "island")} to join.`;
  const limit = pairs.data?.length === mostPairs ? ` The ${number(mostPairs)} most answered pairs are drawn.` : "";
  return (
    <Section
      heading="What has been compared"
      term="comparison graph"
      hint={`A line is a pair that has been answered; a thicker one, more often. ${state}${limit}`}
    >
      <Await query={pairs}>{(all) => <Ring pairs={all} islands={islands} />}</Await>
    </Section>
  );
}

/** The items stand on a ring, island by island, so that nothing jumps about as answers come in. */
function Ring({ pairs, islands }: { pairs: Schemas["ComparedPair"][]; islands: string[][] }) {
  const { survey } = useSurvey();
  const { dots, lines } = useMemo(() => {
    const nameOf = namesIn(survey);
    const gaps = islands.length > 1 ? islands.length : 0;
    const slots = islands.flat().length + gaps;
    const dots = islands
      .flatMap((names, island) => names.map((name) => ({ name, island, isAlone: names.length === 1 })))
      .map((dot, place) => {
        const angle = (2 * Math.PI * (place + 0.5 + dot.island)) / slots;
        const colour = dot.isAlone ? "var(--edge)" : gaps ? `var(--series-${(dot.island % 8) + 1})` : "var(--accent)";
        return { ...dot, colour, x: Math.sin(angle), y: Math.cos(angle) };
      });
    const byName = new Map(dots.map((dot) => [dot.name, dot]));
    const lines = pairs.flatMap(({ a, b, answers }) => {
      const [from, to] = [byName.get(nameOf(a)), byName.get(nameOf(b))];
      return from && to ? [{ from, to, answers }] : [];
    });
    return { dots, lines };
  }, [pairs, islands, survey]);

  const plot = useCallback(
    (width: number): Plot.PlotOptions => {
      const hasLabels = dots.length <= mostLabels;
      const size = Math.min(hasLabels ? 320 : 460, width - (hasLabels ? 190 : 24));
      const [side, most] = [(width - size) / 2, Math.max(3, ...lines.map(({ answers }) => answers))];
      const labels = (sign: number) =>
        Plot.text(hasLabels ? dots.filter(({ x }) => (x >= 0 ? 1 : -1) === sign) : [], {
          x: ({ x }) => x * 1.04,
          y: ({ y }) => y * 1.08,
          text: "name",
          textAnchor: sign > 0 ? "start" : "end",
          dx: 8 * sign,
          lineWidth: (side - 14) / 12.5,
          textOverflow: "ellipsis",
          fill: "var(--ink)",
        });
      return {
        height: size + 56,
        margin: 28,
        marginLeft: side,
        marginRight: side,
        axis: null,
        x: { domain: [-1, 1] },
        y: { domain: [-1, 1] },
        color: { type: "identity" },
        marks: [
          Plot.link(lines, {
            x1: ({ from }) => from.x,
            y1: ({ from }) => from.y,
            x2: ({ to }) => to.x,
            y2: ({ to }) => to.y,
            stroke: ({ from }) => from.colour,
            strokeWidth: ({ answers }) => (hasLabels ? 1 + (4 * answers) / most : answers / most + 0.3),
            strokeOpacity: Math.max(0.15, Math.min(0.55, 60 / lines.length)),
          }),
          Plot.dot(dots, { x: "x", y: "y", fill: "colour", r: hasLabels ? 6 : 2 }),
          labels(1),
          labels(-1),
        ],
      };
    },
    [dots, lines],
  );

  return (
    <Chart
      label={`${count(dots.length, "item")} in ${count(islands.length, "island")}, with ${count(lines.length, "pair")} compared`}
      plot={plot}
      table={
        <Table
          label="Compared pairs"
          rows={lines}
          keyOf={({ from, to }) => `${from.name}\n${to.name}`}
          pageSize={10}
          columns={[
            { title: "Pair", cell: ({ from, to }) => `${from.name} and ${to.name}` },
            { title: "Island", kind: "number", cell: ({ from }) => from.island + 1 },
            { title: "Answers", kind: "number", cell: ({ answers }) => number(answers) },
          ]}
        />
      }
    />
  );
}

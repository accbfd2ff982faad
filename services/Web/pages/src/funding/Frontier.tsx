import * as Plot from "@observablehq/plot";
import { useCallback } from "react";
import type { Schemas } from "../api/client";
import { Chart } from "../ui/Chart";
import { Section } from "../ui/Section";
import { Table } from "../ui/Table";
import { figure, percentage } from "../ui/text";

export function Frontier({ portfolio }: { portfolio: Schemas["RankingPortfolio"] }) {
  const { frontier, funds, cost, value } = portfolio;
  const plot = useCallback(
    (width: number): Plot.PlotOptions => {
      const isLate = funds > 0.6 * (frontier.at(-1)?.cost ?? 0);
      return {
        height: 260,
        marginBottom: 40,
        x: { label: "Spending", labelArrow: false, zero: true, ticks: width < 500 ? 3 : 6, tickFormat: "~s" },
        y: { label: null, domain: [0, 1], grid: true, ticks: 5, tickFormat: "~%" },
        marks: [
          Plot.line(frontier, { x: "cost", y: "value", curve: "step-after", stroke: "var(--accent)", strokeWidth: 2 }),
          Plot.ruleX([funds], { stroke: "var(--ink)", strokeDasharray: "4 3" }),
          Plot.dot([{ cost, value }], { x: "cost", y: "value", r: 5, fill: "var(--accent)" }),
          Plot.text([`Your funds: ${figure(funds)}`], {
            x: funds,
            y: 0.06,
            dx: isLate ? -8 : 8,
            textAnchor: isLate ? "end" : "start",
            fill: "var(--ink)",
          }),
        ],
      };
    },
    [frontier, funds, cost, value],
  );
  return (
    <Section
      heading="What other funds would buy"
      term="efficient frontier"
      hint="The share of all the weight that the best set holds. Where the line flattens, more money adds little."
    >
      <Chart
        label={`The weight that is funded, against spending. Funds of ${figure(funds)} buy ${percentage(value)}.`}
        plot={plot}
        table={
          <Table
            label="Weight against spending"
            rows={frontier}
            keyOf={(point) => `${point.cost}`}
            pageSize={10}
            columns={[
              { title: "Spending", cell: (point) => figure(point.cost) },
              { title: "Weight funded", kind: "number", cell: (point) => percentage(point.value) },
            ]}
          />
        }
      />
    </Section>
  );
}

import type { Schemas } from "../api/client";
import type { Ranking } from "../results/useLiveRanking";
import { Section } from "../ui/Section";
import { Table } from "../ui/Table";
import { chance, count, figure, number, percentage, times } from "../ui/text";
import { useSearch } from "../ui/useSearch";
import { Frontier } from "./Frontier";

type Props = { ranking: Ranking; portfolio: Schemas["RankingPortfolio"] };

// An item is a close call unless its chance of being funded is at least this near to 0 or 1.
const doubt = 0.1;

const isClose = (share?: number | null) => typeof share === "number" && share > doubt && share < 1 - doubt;

export function FundedHeadline({ ranking: { items }, portfolio: { funded, cost, funds, value, draws } }: Props) {
  const close = items.filter(({ chanceFunded }) => isClose(chanceFunded)).length;
  const sureness = !draws
    ? "How sure that is cannot be told yet."
    : close === 0
      ? "No item is a close call."
      : `${count(close, "item")} could go either way.`;
  return (
    <div className="headline">
      <h2>
        {funded.length === 0
          ? `Nothing can be funded for ${figure(funds)}`
          : `Fund ${number(funded.length)} of ${count(items.length, "item")}, for ${figure(cost)} of ${figure(funds)}`}
      </h2>
      {funded.length > 0 && (
        <p>
          They hold {percentage(value)} of all the weight. {sureness}
        </p>
      )}
    </div>
  );
}

/** What to fund, if the ranking says. */
export function Portfolio({ ranking }: { ranking: Ranking }) {
  const { portfolio } = ranking;
  return (
    portfolio && (
      <>
        <section className="card stack">
          <FundedHeadline ranking={ranking} portfolio={portfolio} />
          <FundedTable ranking={ranking} portfolio={portfolio} />
          <div className="hint">
            <p>
              {portfolio.isProvenBest && "No other set within the funds and the rules holds more weight. "}
              Value for money is an item's weight for its cost, beside that of all the items together.
              {portfolio.draws &&
                ` The chance is how often it is in the best set, over ${number(portfolio.draws)} ways that the true weights could be.`}
            </p>
          </div>
        </section>
        <Frontier portfolio={portfolio} />
      </>
    )
  );
}

function FundedTable({ ranking: { items }, portfolio }: Props) {
  const funded = new Set(portfolio.funded);
  const costs = new Map(portfolio.costs.map((item) => [item.name, item]));
  const rows = items
    .map((item) => ({ ...item, ...costs.get(item.name), isFunded: funded.has(item.name) }))
    .toSorted((one, other) => Number(other.isFunded) - Number(one.isFunded));
  const { found, box } = useSearch(rows, ({ name }) => name);
  return (
    <>
      {box}
      <Table
        label="What to fund"
        rows={found}
        keyOf={({ name }) => name}
        pageSize={50}
        columns={[
          {
            title: "Item",
            cell: ({ name, isFunded, chanceFunded }) => (
              <>
                {name}
                <small>
                  <span className={isFunded ? "badge good" : "badge"}>{isFunded ? "Fund" : "Leave"}</span>
                  {isClose(chanceFunded) && <span className="badge caution">Close call</span>}
                </small>
              </>
            ),
          },
          { title: "Rank", kind: "extra", cell: ({ rank }) => rank },
          { title: "Cost", kind: "number", cell: ({ cost }) => (cost === undefined ? "None" : figure(cost)) },
          {
            title: "Value for money",
            kind: "number",
            cell: ({ valueForMoney }) =>
              typeof valueForMoney === "number" ? `${times(Number(valueForMoney.toFixed(2)))}×` : "–",
          },
          {
            title: "Chance funded",
            kind: "number",
            cell: ({ chanceFunded }) => (typeof chanceFunded === "number" ? chance(chanceFunded) : "–"),
          },
        ]}
      />
    </>
  );
}

/** Each item's part of the sum that is divided, if there is one. */
export function Amounts({ ranking: { items } }: { ranking: Ranking }) {
  const { found, box } = useSearch(items, ({ name }) => name);
  const sum = items.reduce((cents, { amount }) => cents + Math.round(100 * (amount ?? 0)), 0) / 100;
  return (
    typeof items[0]?.amount === "number" && (
      <Section heading={`${figure(sum)}, divided by weight`}>
        {box}
        <Table
          label="Each item's part"
          rows={found}
          keyOf={({ name }) => name}
          columns={[
            { title: "Item", cell: ({ name }) => name },
            { title: "Weight", kind: "number", cell: ({ weight }) => percentage(weight) },
            {
              title: "Amount",
              kind: "number",
              cell: ({ amount }) => amount?.toLocaleString("en", { minimumFractionDigits: 2 }),
            },
          ]}
        />
      </Section>
    )
  );
}

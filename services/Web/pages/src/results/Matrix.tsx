import { useState } from "react";
import { api, body, type Schemas } from "../api/client";
import { methodLabels } from "../surveys/optionLabels";
import { useSurvey } from "../surveys/useSurvey";
import { Await } from "../ui/Await";
import { Select } from "../ui/Field";
import { Empty } from "../ui/Notices";
import { Section } from "../ui/Section";
import { Scroller } from "../ui/Table";
import { times } from "../ui/text";
import { useAnalysis, useFollowing } from "./queries";
import type { Ranking } from "./useLiveRanking";
import "./matrix.css";

type Props = { ranking: Ranking; criterion?: string };

const blockSize = 15;

export function Matrix({ isRanked, ...props }: Props & { isRanked: boolean }) {
  return (
    <Section
      heading="Every pair"
      term="completed matrix"
      hint="How many times the row outweighs the column. Pairs that nobody answered are estimated from the rest."
    >
      {isRanked ? <Completed {...props} /> : <Empty>The gaps can be filled once the answers link every item.</Empty>}
    </Section>
  );
}

function Completed({ ranking, criterion }: Props) {
  const { survey, here } = useSurvey();
  const [method, setMethod] = useState(ranking.method);
  const offered = useAnalysis(ranking).data?.analysis.methods.filter(({ refusal }) => !refusal) ?? [{ method }];
  const matrix = useFollowing(["matrix", survey.id, criterion, method], ranking, () =>
    body(
      api.GET("/api/v1/surveys/{surveyId}/ranking/matrix", {
        params: { ...here.params, query: { criterion, method } },
      }),
    ),
  );
  const order = ranking.criteria.find(({ name }) => name === criterion)?.items ?? ranking.items;
  return (
    <>
      <Await query={matrix}>{({ matrix }) => <Grid matrix={matrix} order={order.map(({ name }) => name)} />}</Await>
      <div className="columns narrow">
        <Select
          label="Estimated by"
          value={method}
          onValue={setMethod}
          options={offered.map(({ method }) => [method, methodLabels[method]])}
        />
        <p className="hint key">
          <span className="given">3</span> given by experts <span className="estimated">≈3</span> estimated
        </p>
      </div>
    </>
  );
}

/** Heaviest first, and a block at a time, so that 500 items are no slower to show than 15. */
function Grid({ matrix: { names, ratios, estimated }, order }: { matrix: Schemas["MatrixDocument"]; order: string[] }) {
  const [firstRow, setFirstRow] = useState("0");
  const [firstColumn, setFirstColumn] = useState("0");
  const places = new Map(order.map((name, place) => [name, place]));
  const sorted = names
    .map((name, index) => ({ name, index }))
    .sort((one, other) => (places.get(one.name) ?? 0) - (places.get(other.name) ?? 0));
  const block = (first: string) => sorted.slice(Number(first), Number(first) + blockSize);
  const blocks = Array.from({ length: Math.ceil(names.length / blockSize) }, (_, n): [string, string] => [
    `${n * blockSize}`,
    `Ranks ${n * blockSize + 1} to ${Math.min(names.length, (n + 1) * blockSize)}`,
  ]);

  function cell(row: number, column: number) {
    const [ratio, isEstimated] = [ratios[row]?.[column], estimated[row]?.[column]];
    const text = !ratio
      ? "–"
      : times(1 / ratio) === "1" || ratio >= 1
        ? times(Math.max(1, ratio))
        : `1/${times(1 / ratio)}`;
    return (
      <td key={column} className={row === column ? undefined : isEstimated ? "estimated" : "given"}>
        {isEstimated ? `≈${text}` : text}
      </td>
    );
  }

  return (
    <>
      {blocks.length > 1 && (
        <div className="columns narrow">
          <Select label="Rows" value={firstRow} onValue={setFirstRow} options={blocks} />
          <Select label="Columns" value={firstColumn} onValue={setFirstColumn} options={blocks} />
        </div>
      )}
      <Scroller label="The completed matrix">
        <table className="matrix">
          <thead>
            <tr>
              <th scope="col">
                <span className="unseen">Item</span>
              </th>
              {block(firstColumn).map(({ name }) => (
                <th key={name} scope="col">
                  {name}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {block(firstRow).map(({ name, index }) => (
              <tr key={name}>
                <th scope="row">{name}</th>
                {block(firstColumn).map((column) => cell(index, column.index))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
    </>
  );
}

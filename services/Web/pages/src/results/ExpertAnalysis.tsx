import { useState } from "react";
import { api, type Schemas } from "../api/client";
import { type Expert, useExperts, useSurvey } from "../surveys/useSurvey";
import { Action } from "../ui/Action";
import { Await } from "../ui/Await";
import { Dialog } from "../ui/Dialog";
import { Field, Select } from "../ui/Field";
import { Empty } from "../ui/Notices";
import { Section } from "../ui/Section";
import { Table } from "../ui/Table";
import { matches, number, percentage, verdict } from "../ui/text";
import { useAnalysis } from "./queries";
import { RankingTable } from "./RankingTable";
import type { Ranking } from "./useLiveRanking";
import { consistencyOf, figuresOf } from "./words";

type Found = Schemas["ExpertAnalysis"];
type Row = Expert & { found?: Found };

const orders: Record<string, (row: Row) => number> = {
  influence: ({ found }) => (found?.influence?.isIndispensable ? 2 : (found?.influence?.distance ?? -1)),
  consistency: ({ found }) => found?.gci ?? -1,
  answers: ({ answers }) => answers,
};

export function ExpertAnalysis({ ranking }: { ranking: Ranking }) {
  const [analysis, experts] = [useAnalysis(ranking), useExperts()];
  return (
    <Section
      heading="Each expert"
      hint="Whether their answers fit together, and what would change without them. Excluding keeps their answers, and can be undone."
    >
      <Await query={analysis}>
        {({ analysis }) => (
          <Await query={experts}>
            {(all) => {
              const found = new Map(analysis.experts.map((each) => [each.expert, each]));
              const rows = all.filter(({ answers }) => answers > 0).map((e) => ({ ...e, found: found.get(e.id) }));
              return rows.length === 0 ? (
                <Empty>Nobody has answered yet.</Empty>
              ) : (
                <Rows rows={rows} ranking={ranking} />
              );
            }}
          </Await>
        )}
      </Await>
      {analysis.data?.analysis.warnings.map((warning) => (
        <p key={warning} className="hint">
          {warning}
        </p>
      ))}
    </Section>
  );
}

function Rows({ rows, ranking }: { rows: Row[]; ranking: Ranking }) {
  const { survey, change } = useSurvey();
  const [sought, setSought] = useState("");
  const [order, setOrder] = useState("influence");
  const size = orders[order] ?? (() => 0);
  const toggle = ({ id, isExcluded }: Row) =>
    change(
      api.PATCH("/api/v1/surveys/{surveyId}/experts/{expertId}", {
        params: { path: { surveyId: survey.id, expertId: id } },
        body: { isExcluded: !isExcluded },
      }),
    );
  return (
    <>
      {rows.length > 10 && (
        <div className="columns narrow on-screen">
          <Field label="Find an expert" type="search" value={sought} onValue={setSought} />
          <Select
            label="Show first"
            value={order}
            onValue={setOrder}
            options={[
              ["influence", "The most influential"],
              ["consistency", "The least consistent"],
              ["answers", "Those with most answers"],
            ]}
          />
        </div>
      )}
      <Table
        label="Experts' consistency and influence"
        rows={rows.filter(({ name }) => matches(name, sought)).sort((one, other) => size(other) - size(one))}
        keyOf={({ id }) => id}
        columns={[
          {
            title: "Expert",
            cell: ({ name, group, isExcluded }) => (
              <>
                {name} {isExcluded && <span className="badge caution">Excluded</span>} <small>{group}</small>
              </>
            ),
          },
          { title: "Answers", kind: "extra", cell: ({ answers }) => number(answers) },
          { title: "Fit", term: "consistency", cell: ({ found }) => (found ? <Fit found={found} /> : "–") },
          { title: "Without them", term: "influence", cell: ({ found }) => influenceOf(found, ranking) },
          {
            title: "Actions",
            kind: "action",
            cell: (row) => (
              <div className="row">
                {row.found && (
                  <Dialog label="Details" subject={row.name} look="quiet" heading={row.name}>
                    {() => row.found && <Details found={row.found} />}
                  </Dialog>
                )}
                <Action
                  label={row.isExcluded ? "Include" : "Exclude"}
                  subject={row.name}
                  look="quiet"
                  onAct={() => toggle(row)}
                />
              </div>
            ),
          },
        ]}
      />
    </>
  );
}

function Fit({ found: { gci, criteria } }: { found: Found }) {
  const ratios = criteria.flatMap(({ cr }) => cr ?? []);
  const figures = { gci, cr: ratios.length > 0 ? Math.max(...ratios) : null };
  const { words, tone } = consistencyOf(figures);
  return (
    <>
      <span className={`badge ${tone ?? ""}`}>{words}</span> <small className="extra">{figuresOf(figures)}</small>
    </>
  );
}

function influenceOf(found: Found | undefined, { items: [first] }: Ranking) {
  const { isIndispensable, distance, leader, mostMoved } = found?.influence ?? {};
  if (isIndispensable || typeof distance !== "number") {
    return isIndispensable ? "No ranking" : "–";
  }
  return (
    <>
      {percentage(distance)} moves
      <small className={leader === first?.name ? "extra" : undefined}>
        {leader === first?.name
          ? mostMoved && `${mostMoved.name} would have ${percentage(mostMoved.weight)}`
          : `${leader} would come first`}
      </small>
    </>
  );
}

function Details({ found: { items, criteria } }: { found: Found }) {
  const doubts = criteria.flatMap(({ criterion, secondLooks }) => secondLooks.map((look) => ({ criterion, ...look })));
  const circles = criteria.flatMap(({ criterion, cycles }) =>
    cycles.map((names) => `${criterion ? `${criterion}: ` : ""}${[...names, names[0]].join(" over ")}`),
  );
  return (
    <>
      <h3>Their own ranking</h3>
      {items.length > 0 ? (
        <RankingTable items={items} pageSize={10} />
      ) : (
        <Empty>Their own answers do not link every item. They still count towards the group's ranking.</Empty>
      )}
      {criteria.length > 0 && (
        <Table
          label="Consistency under each criterion"
          rows={criteria}
          keyOf={({ criterion }) => `${criterion}`}
          columns={[
            { title: "Under", cell: ({ criterion }) => criterion ?? "The whole survey" },
            { title: "Answers", kind: "number", cell: ({ answers }) => answers },
            { title: "Consistency", kind: "number", cell: (figures) => figuresOf(figures) || "–" },
          ]}
        />
      )}
      {doubts.length > 0 && (
        <>
          <h3>Answers that fit the rest least</h3>
          <ul className="list">
            {doubts.map(({ criterion, a, b, ratio, implied }) => (
              <li key={`${criterion} ${a} ${b} ${ratio}`}>
                {criterion && `${criterion}: `}
                {verdict(a, b, ratio)}
                <p className="hint">Their other answers suggest {verdict(a, b, implied)}</p>
              </li>
            ))}
          </ul>
        </>
      )}
      {circles.length > 0 && (
        <>
          <h3>
            Answers that go round in a circle <span className="term">preference cycles</span>
          </h3>
          <ul className="list">
            {circles.map((circle) => (
              <li key={circle}>{circle}</li>
            ))}
          </ul>
        </>
      )}
    </>
  );
}

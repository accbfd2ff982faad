import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { Link } from "wouter";
import { OrganiserShell } from "../accounts/OrganiserShell";
import { allOf, api, type Schemas } from "../api/client";
import { Await } from "../ui/Await";
import { Field } from "../ui/Field";
import { Empty } from "../ui/Notices";
import { usePages } from "../ui/Table";
import { count, day, matches } from "../ui/text";
import { StateBadge } from "./StateBadge";

export function SurveyListPage() {
  const surveys = useQuery({
    queryKey: ["surveys"],
    queryFn: () => allOf((query) => api.GET("/api/v1/surveys", { params: { query } })),
    // Somebody may share one.
    refetchInterval: ({ state }) => (state.data?.length ? 30_000 : 3000),
  });
  return (
    <OrganiserShell title="Your surveys">
      <div className="spread">
        <h1>Your surveys</h1>
        <div className="row">
          <Link href="/surveys/import" className="button">
            Import a file
          </Link>
          <Link href="/surveys/new" className="button primary">
            New survey
          </Link>
        </div>
      </div>
      <Await query={surveys}>{(all) => (all.length === 0 ? <HowItWorks /> : <Surveys all={all} />)}</Await>
    </OrganiserShell>
  );
}

function Surveys({ all }: { all: Schemas["SurveySummary"][] }) {
  const [sought, setSought] = useState("");
  const found = all.filter(({ title }) => matches(title, sought));
  const { shown, pager } = usePages(found, 25, "surveys");
  return (
    <>
      {all.length > 10 && <Field label="Find a survey" type="search" value={sought} onValue={setSought} />}
      {found.length === 0 && <Empty>No survey has that in its title.</Empty>}
      <ul className="survey-list">
        {shown.map((survey) => (
          <li key={survey.id}>
            <Link href={`/surveys/${survey.id}`} className="card spread tight">
              <span>
                <strong>{survey.title}</strong>
                <span className="hint">
                  {count(survey.items, "item")} · {count(survey.experts, "expert")} · {day(survey.createdAt)}
                  {survey.isShared && " · shared with you"}
                </span>
              </span>
              <StateBadge state={survey.state} />
            </Link>
          </li>
        ))}
      </ul>
      {pager}
    </>
  );
}

function HowItWorks() {
  return (
    <section className="card stack">
      <h2>No surveys yet. This is how one goes.</h2>
      <ol className="stages">
        <li>
          <strong>List what you want ranked</strong> Projects, risks, candidates: anything that people can compare.
        </li>
        <li>
          <strong>Send your experts a link</strong> They compare two things at a time, for a few minutes.
        </li>
        <li>
          <strong>Watch the ranking form</strong> Steelyard says how sure it is, and when you can stop.
        </li>
      </ol>
    </section>
  );
}

import { useQuery } from "@tanstack/react-query";
import { Link } from "wouter";
import { OrganiserShell } from "../accounts/OrganiserShell";
import { allOf, api } from "../api/client";
import { Failure, Loading } from "../ui/Notices";
import { count } from "../ui/text";
import "./surveys.css";

export function SurveyListPage() {
  const surveys = useQuery({
    queryKey: ["surveys"],
    queryFn: () => allOf((query) => api.GET("/api/v1/surveys", { params: { query } })),
  });
  return (
    <OrganiserShell title="Your surveys">
      <div className="spread">
        <h1>Your surveys</h1>
        <Link href="/surveys/new" className="button primary">
          New survey
        </Link>
      </div>
      <Failure error={surveys.error} />
      {surveys.isPending && <Loading />}
      {surveys.data?.length === 0 && (
        <section className="card message">
          <h2>No surveys yet</h2>
          <p>List the things you want ranked, send each expert a link, and watch the ranking form as they answer.</p>
        </section>
      )}
      <ul className="survey-list">
        {surveys.data?.map((survey) => (
          <li key={survey.id}>
            <Link href={`/surveys/${survey.id}`} className="card">
              <strong>{survey.title}</strong>
              <span className="hint">
                {count(survey.items, "item")} · {count(survey.experts, "expert")} ·{" "}
                {new Date(survey.createdAt).toLocaleDateString(undefined, { dateStyle: "medium" })}
              </span>
            </Link>
          </li>
        ))}
      </ul>
    </OrganiserShell>
  );
}

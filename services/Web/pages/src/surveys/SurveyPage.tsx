import { useQuery } from "@tanstack/react-query";
import { Link } from "wouter";
import { OrganiserShell } from "../accounts/OrganiserShell";
import { api, body, isRefusal } from "../api/client";
import { RankingView } from "../ranking/RankingView";
import { useLiveRanking } from "../ranking/useLiveRanking";
import { Failure, Loading, Message } from "../ui/Notices";
import { Experts } from "./Experts";
import { ResultsLink } from "./ResultsLink";
import "./surveys.css";

export function SurveyPage({ surveyId }: { surveyId: string }) {
  const live = useLiveRanking(surveyId);
  const survey = useQuery({
    queryKey: ["survey", surveyId],
    queryFn: () => body(api.GET("/api/v1/surveys/{surveyId}", { params: { path: { surveyId } } })),
  });

  if (isRefusal(survey.error)) {
    return (
      <OrganiserShell title="No such survey">
        <Message heading="This survey is not among yours">
          <Link href="/">See your surveys</Link>
        </Message>
      </OrganiserShell>
    );
  }
  return (
    <OrganiserShell title={survey.data?.title ?? "Survey"} width="wide">
      <Failure error={survey.error} />
      {survey.isPending && <Loading />}
      {survey.data && (
        <>
          <h1>{survey.data.title}</h1>
          <div className="dashboard">
            <RankingView surveyId={surveyId} live={live} />
            <div className="stack">
              <Experts surveyId={surveyId} />
              <ResultsLink survey={survey.data} />
            </div>
          </div>
        </>
      )}
    </OrganiserShell>
  );
}

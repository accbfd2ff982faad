import { useQuery } from "@tanstack/react-query";
import { Link, Route, Switch } from "wouter";
import { NewSurveyPage } from "../surveys/NewSurveyPage";
import { SurveyListPage } from "../surveys/SurveyListPage";
import { SurveyPage } from "../surveys/SurveyPage";
import { Failure, Loading, Message } from "../ui/Notices";
import { Shell } from "../ui/Shell";
import { OrganiserShell, sessionQuery } from "./OrganiserShell";
import { SignInPage } from "./SignInPage";

/** Every page that needs an account. Signing in happens in place, so a bookmarked address survives it. */
export default function OrganiserPages() {
  const session = useQuery(sessionQuery);

  if (!session.data) {
    return <Shell title="Loading">{session.error ? <Failure error={session.error} /> : <Loading />}</Shell>;
  }
  if (session.data.needsSetup) {
    return (
      <Shell title="Welcome" width="narrow">
        <Message heading="Welcome to Steelyard">
          <p>To create the first organiser, open the link that Steelyard printed in the terminal when it started.</p>
        </Message>
      </Shell>
    );
  }
  if (!session.data.email) {
    return <SignInPage />;
  }
  return (
    <Switch>
      <Route path="/" component={SurveyListPage} />
      <Route path="/surveys/new" component={NewSurveyPage} />
      <Route path="/surveys/:surveyId">{({ surveyId }) => <SurveyPage key={surveyId} surveyId={surveyId} />}</Route>
      <Route>
        <OrganiserShell title="No such page">
          <Message heading="There is no such page">
            <Link href="/">See your surveys</Link>
          </Message>
        </OrganiserShell>
      </Route>
    </Switch>
  );
}

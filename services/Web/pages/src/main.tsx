import { lazy, StrictMode, Suspense } from "react";
import { createRoot } from "react-dom/client";
import { Route, Switch } from "wouter";
import { strings } from "./answering/strings";
import { Crash } from "./ui/Crash";
import { Loading } from "./ui/Notices";
import "@fontsource-variable/inter/wght.css";
import "./styles/theme.css";
import "./styles/layout.css";
import "./styles/controls.css";

// Each audience loads only its own code: an expert's phone never fetches the chart library.
const AnswerPage = lazy(() => import("./answering/AnswerPage"));
const JoinPage = lazy(() => import("./answering/JoinPage"));
const App = lazy(() => import("./App"));

// A second link to the same survey differs only in its fragment, which the browser would not reload for.
window.addEventListener("hashchange", () => window.location.reload());

createRoot(document.getElementById("root") as HTMLElement).render(
  <StrictMode>
    <Crash heading={strings.crashHeading} action={strings.reload}>
      <Suspense fallback={<Loading label={strings.loading} />}>
        <Switch>
          <Route path="/answer/:surveyId">{({ surveyId }) => <AnswerPage surveyId={surveyId} />}</Route>
          <Route path="/join/:surveyId">{({ surveyId }) => <JoinPage surveyId={surveyId} />}</Route>
          <Route component={App} />
        </Switch>
      </Suspense>
    </Crash>
  </StrictMode>,
);

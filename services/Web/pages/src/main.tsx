import { QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { lazy, StrictMode, Suspense } from "react";
import { createRoot } from "react-dom/client";
import { Route, Switch } from "wouter";
import { isPassing } from "./api/client";
import { Loading } from "./ui/Notices";
import "@fontsource-variable/inter/wght.css";
import "./styles/base.css";
import "./styles/controls.css";

// Each audience loads only its own code: an expert's phone never fetches the chart library.
const AnswerPage = lazy(() => import("./answering/AnswerPage"));
const WatchPage = lazy(() => import("./ranking/WatchPage"));
const SetupPage = lazy(() => import("./accounts/SetupPage"));
const OrganiserPages = lazy(() => import("./accounts/OrganiserPages"));

const queries = new QueryClient({
  defaultOptions: {
    // The browser's idea of being offline says nothing about a server on the same laptop.
    queries: { networkMode: "always", retry: (failures, error) => failures < 2 && isPassing(error) },
    mutations: { networkMode: "always" },
  },
});

// A second link to the same survey differs only in its fragment, which the browser would not reload for.
window.addEventListener("hashchange", () => window.location.reload());

createRoot(document.getElementById("root") as HTMLElement).render(
  <StrictMode>
    <QueryClientProvider client={queries}>
      <Suspense fallback={<Loading />}>
        <Switch>
          <Route path="/answer/:surveyId">{({ surveyId }) => <AnswerPage surveyId={surveyId} />}</Route>
          <Route path="/watch/:surveyId">{({ surveyId }) => <WatchPage surveyId={surveyId} />}</Route>
          <Route path="/setup" component={SetupPage} />
          <Route component={OrganiserPages} />
        </Switch>
      </Suspense>
    </QueryClientProvider>
  </StrictMode>,
);

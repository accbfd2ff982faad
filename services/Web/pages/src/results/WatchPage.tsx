import { useState } from "react";
import { Amounts, Portfolio } from "../funding/Portfolio";
import { Loading, Message } from "../ui/Notices";
import { Shell } from "../ui/Shell";
import { Convergence } from "./Convergence";
import { Connection } from "./Headline";
import { Hierarchy } from "./Hierarchy";
import { Projector } from "./Projector";
import { RankingCard } from "./RankingCard";
import { useLiveRanking } from "./useLiveRanking";

/** Where a read-only results link leads. */
export function WatchPage({ surveyId }: { surveyId: string }) {
  const live = useLiveRanking(surveyId);
  const [isPresenting, setPresenting] = useState(false);
  const { ranking } = live;
  const title = ranking?.title ?? "Results";
  const toggle = (
    <button type="button" className="button quiet on-screen" onClick={() => setPresenting(!isPresenting)}>
      {isPresenting ? "Leave" : "Present"}
    </button>
  );

  if (live.connection === "refused") {
    return (
      <Shell title="Results">
        <Message heading="This link does not work">
          <p>It may be incomplete, or the organiser may have replaced it. Ask them for a new one.</p>
        </Message>
      </Shell>
    );
  }
  if (isPresenting) {
    return (
      <Projector title={title} live={live}>
        {toggle}
      </Projector>
    );
  }
  return (
    <Shell title={title}>
      <div className="spread">
        <h1>{title}</h1>
        <div className="row">
          <Connection live={live} />
          {toggle}
        </div>
      </div>
      {ranking ? <RankingCard ranking={ranking} /> : <Loading />}
      {ranking && <Portfolio ranking={ranking} />}
      {ranking && <Amounts ranking={ranking} />}
      {ranking?.status === "ranked" && <Convergence surveyId={surveyId} ranking={ranking} />}
      {ranking?.status === "ranked" && ranking.criteria.length > 0 && <Hierarchy ranking={ranking} />}
    </Shell>
  );
}

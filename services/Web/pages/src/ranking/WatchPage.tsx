import { Message } from "../ui/Notices";
import { Shell } from "../ui/Shell";
import { RankingView } from "./RankingView";
import { useLiveRanking } from "./useLiveRanking";

export default function WatchPage({ surveyId }: { surveyId: string }) {
  const live = useLiveRanking(surveyId);
  const title = live.ranking?.title ?? "Results";
  return (
    <Shell title={title}>
      {live.connection === "refused" ? (
        <Message heading="This link does not work">
          <p>It may be incomplete, or the organiser may have replaced it. Ask them for a new one.</p>
        </Message>
      ) : (
        <>
          <h1>{title}</h1>
          <RankingView surveyId={surveyId} live={live} />
        </>
      )}
    </Shell>
  );
}

import { count, moment } from "../ui/text";
import type { LiveRanking, Ranking } from "./useLiveRanking";
import { headlineOf, outlookOf } from "./words";
import "./results.css";

/** The answer, before any detail. What would help is a forecast, and is for the organiser and not for a room. */
export function Headline({ ranking, advises = true }: { ranking: Ranking; advises?: boolean }) {
  const { words, tone, detail } = outlookOf(ranking);
  return (
    <div className="headline">
      <h2>{headlineOf(ranking)}</h2>
      {ranking.outlook && <p className="known">{ranking.outlook.detail}</p>}
      {(advises || !ranking.settled) && (
        <p>
          <span className={`badge ${tone ?? ""}`}>{words}</span> {detail}
        </p>
      )}
    </div>
  );
}

export function tallyOf({ answers, experts }: Ranking): string {
  return answers === 0 ? "No answers so far" : `${count(answers, "answer")} from ${count(experts, "expert")}`;
}

export function Connection({ live: { connection, ranking }, isBehind }: { live: LiveRanking; isBehind?: boolean }) {
  const isLive = connection === "live" && !isBehind;
  const text = {
    connecting: "Connecting…",
    live: isBehind ? "Behind: new answers are saved, but not ranked yet" : "Live",
    lost: ranking ? `Reconnecting… Last ranked ${moment(ranking.computedAt)}` : "Reconnecting…",
    refused: "Waiting for results…",
  }[connection];
  return (
    <span className={`connection on-screen ${isLive ? "live" : ""}`} role="status">
      {text}
    </span>
  );
}

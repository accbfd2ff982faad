import { Loading } from "../ui/Notices";
import { count } from "../ui/text";
import { Convergence } from "./Convergence";
import { Islands } from "./Islands";
import { RankingTable } from "./RankingTable";
import type { Connection, LiveRanking } from "./useLiveRanking";
import "./ranking.css";

const connectionText: Record<Connection, string> = {
  connecting: "Connecting…",
  live: "Live",
  lost: "Reconnecting…",
  refused: "Waiting for results…",
};

export function RankingView({ surveyId, live: { ranking, connection } }: { surveyId: string; live: LiveRanking }) {
  return (
    <div className="stack">
      <section className="card stack">
        <div>
          <div className="spread">
            <h2>{ranking?.status === "disconnected" ? "No ranking yet" : "Ranking"}</h2>
            <span className={`connection ${connection}`} role="status">
              {connectionText[connection]}
            </span>
          </div>
          {ranking && (
            <p className="hint">
              {ranking.answers === 0
                ? "Nobody has answered so far"
                : `${count(ranking.answers, "answer")} from ${count(ranking.experts, "expert")}`}
            </p>
          )}
        </div>
        {!ranking && <Loading />}
        {ranking?.status === "disconnected" && <Islands ranking={ranking} />}
        {ranking?.status === "ranked" && <RankingTable ranking={ranking} />}
        {ranking?.status === "ranked" &&
          ranking.warnings.map((warning) => (
            <p key={warning} className="hint">
              {warning}
            </p>
          ))}
      </section>
      {ranking?.status === "ranked" && <Convergence surveyId={surveyId} ranking={ranking} />}
    </div>
  );
}

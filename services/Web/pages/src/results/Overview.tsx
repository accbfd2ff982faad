import { Link } from "wouter";
import { useExperts, useSurvey } from "../surveys/useSurvey";
import { Section } from "../ui/Section";
import { chance, count, number } from "../ui/text";
import { Convergence } from "./Convergence";
import { useAnalysis } from "./queries";
import { RankingCard } from "./RankingCard";
import type { Ranking } from "./useLiveRanking";
import { agreementOf, consistencyOf, figuresOf } from "./words";

export function Overview({ ranking }: { ranking: Ranking }) {
  const { survey } = useSurvey();
  const isUntouched = ranking.answers === 0 && ranking.status === "disconnected";
  return (
    <div className="columns with-side">
      <div className="stack">
        {isUntouched && <FirstSteps />}
        <RankingCard ranking={ranking} />
        {ranking.status === "ranked" && <Convergence surveyId={survey.id} ranking={ranking} />}
      </div>
      <KeyFigures ranking={ranking} />
    </div>
  );
}

function FirstSteps() {
  const { survey } = useSurvey();
  const invited = useExperts().data?.length ?? 0;
  const done = (isDone: boolean) => (isDone ? "done" : undefined);
  return (
    <Section heading="Getting started">
      <ol className="stages">
        <li className={done(survey.state !== "draft")}>
          <Link href="/preview">Try it as an expert</Link> Each is asked {count(survey.suggested, "question")}.
        </li>
        <li className={done(survey.state !== "draft")}>
          <strong>Open the survey</strong>{" "}
          {survey.state === "draft" ? "Use the button above. Until then no link takes answers." : "That is done."}
        </li>
        <li className={done(invited > 0 || survey.openLink !== null)}>
          <Link href="/experts">Invite your experts</Link>{" "}
          {invited > 0 ? `${number(invited)} so far.` : "With personal links, or one QR code for a room."}
        </li>
      </ol>
    </Section>
  );
}

export function KeyFigures({ ranking }: { ranking: Ranking }) {
  const { survey } = useSurvey();
  const experts = useExperts().data;
  const consensus = useAnalysis(ranking).data?.analysis.consensus ?? null;
  const finished = experts?.filter(({ answers, skipped }) => answers + skipped >= survey.suggested).length;
  const keyFigure = (href: string, question: string, answer: string, detail: string) => (
    <Link href={href} className="card key-figure">
      <span className="hint">{question}</span> <strong>{answer}</strong> <span className="hint">{detail}</span>
    </Link>
  );
  return (
    <div className="key-figures">
      {keyFigure(
        "/experts",
        "Experts finished",
        experts ? `${number(finished ?? 0)} of ${number(experts.length)}` : "…",
        `${count(ranking.answers, "answer")} in all`,
      )}
      {keyFigure(
        "/results/agreement",
        "Agreement between experts",
        agreementOf(consensus),
        consensus === null ? "It needs experts whose answers overlap" : `Consensus ${chance(consensus)}`,
      )}
      {keyFigure(
        "/results/experts",
        "How well the answers fit together",
        consistencyOf(ranking.consistency).words,
        `Consistency${figuresOf(ranking.consistency) ? `: ${figuresOf(ranking.consistency)}` : " needs answers that check each other"}`,
      )}
    </div>
  );
}

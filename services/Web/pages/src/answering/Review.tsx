import { type ReactNode, useEffect, useRef, useState } from "react";
import { api, at, body, type Schemas } from "../api/client";
import { Action } from "../ui/Action";
import { CopyLink } from "../ui/CopyLink";
import { Empty, Loading } from "../ui/Notices";
import { Section } from "../ui/Section";
import type { AnswerPageState } from "./AnswerPageModel";
import { type Answer, answerOf } from "./responses";
import { setConflict } from "./send";
import { sentenceOf, sentenceOfRatio } from "./sentences";
import { strings } from "./strings";

type Props = {
  surveyId: string;
  state: AnswerPageState & { questionnaire: Schemas["Questionnaire"] };
  receipt: ReactNode;
  onMore: () => void;
  onRevise: (answer: Answer) => void;
  /** Called once something has been changed on the server from here. */
  onChange: () => void;
};

type Found = Schemas["Review"] & { group: Schemas["RankedItem"][] };

export function Review({ surveyId, state, receipt, onMore, onRevise, onChange }: Props) {
  const { questionnaire, question, done, unsent, trouble, changes } = state;
  const isOpen = questionnaire.state === "open";
  const isSending = isOpen && unsent.length > 0;
  const review = useReview(surveyId, trouble || isSending ? undefined : changes);
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus(), []);

  const hasFinished = question === null || done >= questionnaire.suggested;
  const [title, text] = !isOpen
    ? [strings.thanks, questionnaire.state === "draft" ? strings.draft : strings.closed]
    : trouble
      ? [strings.waitingHeading, strings.waiting]
      : [hasFinished ? strings.thanks : strings.soFar, hasFinished && unsent.length === 0 && strings.thanksText];
  const revise = isOpen ? onRevise : undefined;
  return (
    <>
      <div className="stack ending">
        <div>
          <p className="eyebrow">{questionnaire.title}</p>
          <h1 ref={heading} tabIndex={-1}>
            {title}
          </h1>
        </div>
        {text && <p>{text}</p>}
        {isOpen && question && (
          <button type="button" className={hasFinished ? "button" : "button primary"} onClick={onMore}>
            {hasFinished ? strings.more : strings.resume}
          </button>
        )}
      </div>
      {receipt}
      {!trouble && !review && <Loading label={strings.loading} />}
      {!trouble && review && <Findings review={review} items={questionnaire.items} onRevise={revise} />}
      {!trouble && review && review.conflicts.length > 0 && (
        <Section heading={strings.conflictsHeading} hint={strings.conflictsText}>
          <ul className="list">
            {review.conflicts.map(({ item, isOwn }) => (
              <li key={item.id} className="spread tight">
                {item.name}
                {!isOwn && <span className="hint">{strings.byOrganiser}</span>}
                {isOwn && isOpen && (
                  <Action
                    label={strings.withdraw}
                    subject={item.name}
                    look="quiet"
                    onAct={() => setConflict(surveyId, item.id, false).then(onChange)}
                  />
                )}
              </li>
            ))}
          </ul>
        </Section>
      )}
      <details>
        <summary>{strings.elsewhere}</summary>
        <div className="stack">
          <p className="hint">{strings.elsewhereText}</p>
          <CopyLink link={window.location.href.replace("?start", "")} label={strings.yourLink} words={strings} />
        </div>
      </details>
    </>
  );
}

function Findings({ review, items, onRevise }: { review: Found; items: number; onRevise?: Props["onRevise"] }) {
  const { answers, ranking, group } = review;
  const doubts = onRevise ? answers.filter((answer) => answer.implied !== null) : [];
  const row = (given: Schemas["ReviewedAnswer"], note: ReactNode) => (
    <li key={given.id} className="spread tight">
      <div>
        {given.question.criterion && !given.level && <p className="hint">{given.question.criterion.name}</p>}
        <p>{sentenceOf(answerOf(given))}</p>
        {note && <p className="hint prose">{note}</p>}
      </div>
      {onRevise && (
        <button
          type="button"
          className="button quiet"
          aria-label={`${strings.change}: ${sentenceOf(answerOf(given))}`}
          onClick={() => onRevise(answerOf(given))}
        >
          {strings.change}
        </button>
      )}
    </li>
  );
  const suggestion = ({ question, implied }: Schemas["ReviewedAnswer"]) => {
    const [ratio, rounded] = [implied ?? 1, (value: number) => Number(value.toPrecision(2))];
    return sentenceOfRatio(question, ratio >= 1 ? rounded(ratio) : 1 / rounded(1 / ratio));
  };
  const isPartial = ranking.length > 0 && ranking.length < items;
  return (
    <>
      {doubts.length > 0 && (
        <Section heading={strings.doubtsHeading} hint={strings.doubtsText}>
          <ul className="list">
            {doubts.map((answer) => row(answer, `${strings.othersSuggest}: ${suggestion(answer)}`))}
          </ul>
        </Section>
      )}
      {/* Each expert rates only a part of the items, so more answers would seldom give them a ranking. */}
      {(ranking.length > 0 || !answers.some(({ level }) => level)) && (
        <Section
          heading={strings.ownRanking}
          hint={
            isPartial ? strings.partialRanking(ranking.length, items) : ranking.length > 0 && strings.ownRankingText
          }
        >
          {ranking.length > 0 ? <Bars items={ranking} /> : <Empty>{strings.noRanking}</Empty>}
        </Section>
      )}
      {group.length > 0 && (
        <Section heading={strings.groupRanking}>
          <Bars items={group} />
        </Section>
      )}
      {answers.length > 0 && (
        <Section heading={strings.answersHeading}>
          <ul className="list">{answers.map((answer) => row(answer, answer.comment))}</ul>
        </Section>
      )}
    </>
  );
}

function Bars({ items }: { items: Schemas["RankedItem"][] }) {
  return (
    <ol className="bars">
      {items.map(({ name, weight }) => (
        <li key={name}>
          <span>{name}</span> <span>{strings.share(weight)}</span>
          <i style={{ width: `${(100 * weight) / (items[0]?.weight ?? 1)}%` }} />
        </li>
      ))}
    </ol>
  );
}

/** Read again after each change on the server. While `changes` is undefined, a reading would be out of date. */
function useReview(surveyId: string, changes: number | undefined) {
  const [review, setReview] = useState<Found>();
  useEffect(() => {
    const left = new AbortController();
    const options = { ...at(surveyId), signal: left.signal };
    async function read() {
      const own = await body(api.GET("/api/v1/surveys/{surveyId}/review", options));
      const headers = { Authorization: `Bearer ${own.groupPass}` };
      const group = own.groupPass ? await api.GET("/api/v1/surveys/{surveyId}/ranking", { ...options, headers }) : null;
      setReview({ ...own, group: group?.data?.items ?? [] });
    }
    const keepTrying = () => void read().catch(() => left.signal.aborted || window.setTimeout(keepTrying, 3000));
    changes !== undefined && keepTrying();
    return () => left.abort();
  }, [surveyId, changes]);
  return review;
}

import { useEffect } from "react";
import { isRefusal } from "../api/client";
import { Failure, Loading, Message } from "../ui/Notices";
import { Shell } from "../ui/Shell";
import { PairQuestion } from "./PairQuestion";
import { strings } from "./strings";
import { useAnswering } from "./useAnswering";
import "./answering.css";

export default function AnswerPage({ surveyId }: { surveyId: string }) {
  const { questionnaire, question, last, isBusy, isStuck, error, answer, undo, reload } = useAnswering(surveyId);
  useWarningOnLeaving(isStuck);

  if (isRefusal(error)) {
    return (
      <Shell title={strings.pageTitle}>
        <Message heading={strings.refusedHeading}>
          <p>{strings.refused}</p>
        </Message>
      </Shell>
    );
  }
  return (
    <Shell title={questionnaire?.title ?? strings.pageTitle}>
      {questionnaire && (
        <div>
          <h1>{questionnaire.title}</h1>
          <p className="hint">{strings.answeringAs(questionnaire.expert)}</p>
        </div>
      )}
      {error && (
        <div className="stack">
          <Failure error={error} />
          <button type="button" className="button" onClick={reload}>
            {strings.tryAgain}
          </button>
        </div>
      )}
      {question === undefined && !error && <Loading />}
      {question && <PairQuestion question={question} isBusy={isBusy} onAnswer={answer} />}
      {question === null && (
        <section className="card message">
          <h2>{strings.doneHeading}</h2>
          <p>{strings.done}</p>
        </section>
      )}
      <div className="stack receipt">
        <div role="status">
          {isStuck && <p className="notice bad">{strings.unsent}</p>}
          {last && !isStuck && (
            <p className="notice spread">
              <span>
                <strong>{strings.saved}</strong> {strings.sentence(last.winner.name, last.loser.name, last.times)}
              </span>
              <button type="button" className="button quiet" onClick={undo}>
                {strings.undo}
              </button>
            </p>
          )}
        </div>
        {questionnaire && question && (
          <div>
            <progress value={questionnaire.answers} max={questionnaire.suggested} aria-label={strings.progressLabel} />
            <p className="hint">{strings.progress(questionnaire.answers, questionnaire.suggested)}</p>
          </div>
        )}
      </div>
    </Shell>
  );
}

function useWarningOnLeaving(isNeeded: boolean) {
  useEffect(() => {
    if (isNeeded) {
      const warn = (event: Event) => event.preventDefault();
      window.addEventListener("beforeunload", warn);
      return () => window.removeEventListener("beforeunload", warn);
    }
  }, [isNeeded]);
}

import { type ReactNode, useEffect, useState } from "react";
import { Loading, Message } from "../ui/Notices";
import type { AnswerPageState } from "./AnswerPageModel";
import { ExpertShell } from "./ExpertShell";
import { Progress, Receipt } from "./Progress";
import { QuestionForm } from "./QuestionForm";
import { Review } from "./Review";
import { type Answer, answersIn } from "./responses";
import { sentenceOf } from "./sentences";
import { strings } from "./strings";
import { useAnswerPageModel } from "./useAnswerPageModel";
import { Welcome } from "./Welcome";

/** "more" goes on past the suggested number of questions. An answer is one that is being revised. */
type Step = "welcome" | "questions" | "more" | "review" | Answer;

// Somebody who has just joined by the open link has read the welcome there.
const hasBeenWelcomed = window.location.search === "?start";

export default function AnswerPage({ surveyId }: { surveyId: string }) {
  const [model, state] = useAnswerPageModel(surveyId);
  const [step, setStep] = useState<Step>(hasBeenWelcomed ? "questions" : "welcome");
  const { questionnaire, question, done, last, unsent, trouble } = state;
  useWarningOnLeaving(unsent.length > 0 && !state.isDurable);

  const page = (content: ReactNode) => (
    <ExpertShell title={questionnaire?.title}>
      <Troubles {...state} />
      {content}
    </ExpertShell>
  );
  if (trouble === "refused" || !questionnaire) {
    return page(<NoSurvey trouble={trouble} />);
  }

  const { scale, suggested } = questionnaire;
  const isOpen = questionnaire.state === "open";
  const hasFinished = question === null || (done >= suggested && step !== "more");
  if (isOpen ? step === "welcome" && !hasFinished : done === 0) {
    return page(
      <Welcome {...questionnaire} isAnonymous={questionnaire.expert === null} done={done}>
        <button type="button" className="button primary large" onClick={() => setStep("questions")}>
          {done > 0 ? strings.resume : strings.start}
        </button>
      </Welcome>,
    );
  }

  if (isOpen && typeof step === "object") {
    const revise = (answer: Answer) => {
      model.revise(answer);
      setStep("review");
    };
    return page(
      <>
        <h1 className="subject">{questionnaire.title}</h1>
        <QuestionForm
          surveyId={surveyId}
          scale={scale}
          question={step.question}
          comment={step.comment}
          onAnswer={revise}
        >
          <p className="notice spread">
            <span>{`${strings.youSaid}: ${sentenceOf(step)}`}</span>
            <button type="button" className="button quiet" onClick={() => setStep("review")}>
              {strings.keep}
            </button>
          </p>
        </QuestionForm>
      </>,
    );
  }

  const undo = () => {
    model.undo();
    setStep(step === "more" ? step : "questions");
  };
  const status = unsent.some(({ key }) => key === last?.key) ? (trouble ? "notSent" : "sending") : "saved";
  const receipt = isOpen && <Receipt last={last} status={status} onUndo={undo} />;
  if (!isOpen || hasFinished || step === "review" || (!question && trouble)) {
    return page(
      <Review
        surveyId={surveyId}
        state={{ ...state, questionnaire }}
        receipt={receipt}
        onMore={() => setStep(done < suggested ? "questions" : "more")}
        onRevise={setStep}
        onChange={() => model.refresh()}
      />,
    );
  }

  return page(
    <>
      <Progress title={questionnaire.title} done={done} suggested={suggested} onReview={() => setStep("review")} />
      <QuestionForm
        surveyId={surveyId}
        scale={scale}
        question={question ?? undefined}
        onAnswer={(answer) => model.answer(answer)}
        onUndo={undo}
      >
        {receipt}
      </QuestionForm>
    </>,
  );
}

function NoSurvey({ trouble }: Pick<AnswerPageState, "trouble">) {
  if (!trouble) {
    return <Loading label={strings.loading} />;
  }
  return (
    <Message heading={trouble === "refused" ? strings.refusedHeading : strings.unreachableHeading}>
      <p>{trouble === "refused" ? strings.refused : strings.unreachable}</p>
    </Message>
  );
}

function Troubles({ unsent, trouble, questionnaire, isDurable, rejected }: AnswerPageState) {
  const count = answersIn(unsent).length;
  const text =
    (trouble === "refused" && strings.unsentRefused(count)) ||
    (trouble === "offline" && `${strings.unsent(count)} ${isDurable ? "" : strings.unsentKeepOpen}`) ||
    (questionnaire && questionnaire.state !== "open" && strings.unsentClosed(count));
  return (
    <div role="status" className="stack troubles">
      {count > 0 && text && <p className="notice caution">{text}</p>}
      {rejected && <p className="notice caution">{strings.rejected(sentenceOf(rejected))}</p>}
    </div>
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

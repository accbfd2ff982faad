import { api } from "../api/client";
import { type Expert, useSurvey } from "../surveys/useSurvey";
import { Action } from "../ui/Action";
import { count } from "../ui/text";

/** Why mails have not gone, once for each cause. Most surveys never show this. */
export function MailTrouble({ experts }: { experts: Expert[] }) {
  const { survey, here, change } = useSurvey();
  const causes = new Map<string, number>();
  for (const { mailFault, isMailWaiting } of experts.filter(({ mailFault }) => mailFault)) {
    const cause = `${mailFault}${isMailWaiting ? " Steelyard keeps trying, and nothing is lost." : ""}`;
    causes.set(cause, (causes.get(cause) ?? 0) + 1);
  }
  return (
    causes.size > 0 && (
      <div className="notice caution stack" role="status">
        {[...causes].map(([cause, mails]) => (
          <p key={cause}>
            <strong>
              {count(mails, "mail")} {mails === 1 ? "has" : "have"} not gone.
            </strong>{" "}
            {cause}
          </p>
        ))}
        {survey.state === "open" && (
          <div className="row">
            <Action
              label="Try again now"
              onAct={() => change(api.POST("/api/v1/surveys/{surveyId}/invitations/retry", here))}
            />
          </div>
        )}
      </div>
    )
  );
}

import { useEffect, useState } from "react";
import { api, at, body, isPassing, isRefusal, type Schemas } from "../api/client";
import { device } from "../api/device";
import { Field } from "../ui/Field";
import { Form } from "../ui/Form";
import { Loading, Message } from "../ui/Notices";
import { ExpertShell } from "./ExpertShell";
import { strings } from "./strings";
import { Welcome } from "./Welcome";

/** Where an open link leads. The device remembers who joined on it, so scanning the code again is no second vote. */
export default function JoinPage({ surveyId }: { surveyId: string }) {
  const survey = useSurveyToJoin(surveyId);
  const [name, setName] = useState("");
  const [earlier, setEarlier] = useState(() => device.read<string>(`joined ${surveyId}`));
  const ownPage = (token: string) => `/answer/${surveyId}?start#${token}`;

  async function join() {
    const { token } = await body(
      api.POST("/api/v1/surveys/{surveyId}/join", { ...at(surveyId), body: { name } }),
    ).catch((error: unknown) => Promise.reject(new Error(isPassing(error) ? strings.joinFailed : strings.joinClosed)));
    device.write(`joined ${surveyId}`, token);
    window.location.replace(ownPage(token));
  }

  if (survey === undefined || typeof survey === "string") {
    return (
      <ExpertShell>
        {survey === undefined ? (
          <Loading label={strings.loading} />
        ) : (
          <Message heading={survey === "refused" ? strings.refusedHeading : strings.unreachableHeading}>
            <p>{survey === "refused" ? strings.refused : strings.unreachable}</p>
          </Message>
        )}
      </ExpertShell>
    );
  }
  return (
    <ExpertShell title={survey.title}>
      <Welcome {...survey}>
        {earlier ? (
          <>
            <p className="notice">{strings.joinedBefore}</p>
            <div className="row">
              <a className="button primary large" href={ownPage(earlier)}>
                {strings.resume}
              </a>
              <button type="button" className="button quiet" onClick={() => setEarlier(undefined)}>
                {strings.joinAsAnother}
              </button>
            </div>
          </>
        ) : (
          <Form action={strings.start} onSubmit={join}>
            {!survey.isAnonymous && (
              <Field label={strings.yourName} autoComplete="name" maxLength={200} value={name} onValue={setName} />
            )}
          </Form>
        )}
      </Welcome>
    </ExpertShell>
  );
}

/** Keeps asking until the survey is open, since a room often scans the code before the organiser is ready. */
function useSurveyToJoin(surveyId: string) {
  const [survey, setSurvey] = useState<Schemas["Doorway"] | "refused" | "offline">();
  useEffect(() => {
    let timer: number;
    async function look() {
      const found = await body(api.GET("/api/v1/surveys/{surveyId}/join", at(surveyId))).catch((error: unknown) =>
        isRefusal(error) ? ("refused" as const) : ("offline" as const),
      );
      setSurvey(found);
      if (found !== "refused" && (found === "offline" || found.state !== "open")) {
        timer = window.setTimeout(look, 5000);
      }
    }
    timer = window.setTimeout(look);
    return () => window.clearTimeout(timer);
  }, [surveyId]);
  return survey;
}

import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { Link } from "wouter";
import { EmailField } from "../accounts/fields";
import { useSession } from "../accounts/OrganiserShell";
import { api, body } from "../api/client";
import { useSurvey } from "../surveys/useSurvey";
import { Action, Confirm } from "../ui/Action";
import { Await } from "../ui/Await";
import { Form } from "../ui/Form";
import { SecretLink } from "../ui/SecretLink";
import { Section } from "../ui/Section";

export function ResultsLink() {
  const { survey, here, change } = useSurvey();
  const [link, setLink] = useState<string>();
  const route = "/api/v1/surveys/{surveyId}/results-link";
  return (
    <Section heading="Results link" hint="Anyone who has it can watch the ranking, but sees nothing of single experts.">
      <SecretLink
        name="results link"
        exists={survey.hasResultsLink}
        link={link}
        make={() => change(api.POST(route, here)).then((made) => setLink(made.link))}
        revoke={() => change(api.DELETE(route, here))}
      />
    </Section>
  );
}

export function Organisers() {
  const { survey, key, here, change } = useSurvey();
  const me = useSession().email;
  const [email, setEmail] = useState("");
  const route = "/api/v1/surveys/{surveyId}/organisers";
  const members = useQuery({ queryKey: [...key, "organisers"], queryFn: () => body(api.GET(route, here)) });
  const isMine = members.data?.some((member) => member.isOwner && member.email === me);
  const remove = (organiserId: string) =>
    change(api.DELETE(`${route}/{organiserId}`, { params: { path: { surveyId: survey.id, organiserId } } }));
  const handOn = (email: string) => change(api.PUT("/api/v1/surveys/{surveyId}/owner", { ...here, body: { email } }));

  return (
    <Section
      heading="Who manages it"
      hint={
        <>
          They can do all but share or delete it. Invite new organisers under <Link href="~/account">Account</Link>.
        </>
      }
    >
      <Await query={members}>
        {(all) => (
          <ul className="list">
            {all.map(({ id, email, isOwner }) => (
              <li key={id} className="spread">
                {email}
                {isOwner && <span className="badge">Owner</span>}
                {!isOwner && (isMine || email === me) && (
                  <div className="row">
                    {isMine && (
                      <Confirm
                        label="Hand on"
                        subject={email}
                        look="quiet"
                        heading="Hand the survey on?"
                        onAct={() => handOn(email)}
                      >
                        <p>{email} becomes its owner. You still manage it with them, until either of you ends that.</p>
                      </Confirm>
                    )}
                    <Action label={isMine ? "Remove" : "Leave"} subject={email} look="quiet" onAct={() => remove(id)} />
                  </div>
                )}
              </li>
            ))}
          </ul>
        )}
      </Await>
      {isMine && (
        <Form
          action="Share"
          onSubmit={() => change(api.POST(route, { ...here, body: { email } })).then(() => setEmail(""))}
        >
          <EmailField label="Another organiser's email address" value={email} onValue={setEmail} />
        </Form>
      )}
    </Section>
  );
}

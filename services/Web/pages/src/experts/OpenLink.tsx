import { useState } from "react";
import { api } from "../api/client";
import { device } from "../api/device";
import { type Survey, useSurvey } from "../surveys/useSurvey";
import { QrCode } from "../ui/QrCode";
import { SecretLink } from "../ui/SecretLink";
import { Section } from "../ui/Section";

type Kept = { id: string; link: string };

/** The open link is meant to be shown, so the browser that made it keeps it, for the projector view. */
export function openLinkOf(survey: Survey, kept = device.read<Kept>(`open link ${survey.id}`)): string | undefined {
  return kept?.id === survey.openLink ? kept.link : undefined;
}

export function OpenLink() {
  const { survey, here, change } = useSurvey();
  const [made, setMade] = useState<Kept>();
  const route = "/api/v1/surveys/{surveyId}/open-link";
  const link = openLinkOf(survey, made);

  async function make() {
    const { id, link } = await change(api.POST(route, here));
    device.write(`open link ${survey.id}`, { id, link });
    setMade({ id, link });
  }

  return (
    <Section heading="One link for a room" hint="Anyone who opens it can join. Present shows its QR code large.">
      {link && <QrCode link={link} />}
      {link && /^(localhost|127\.|\[::1])/.test(new URL(link).hostname) && (
        <p className="notice caution">
          This address works only on this computer. For phones, open Steelyard by its address on the network.
        </p>
      )}
      <SecretLink
        name="open link"
        exists={survey.openLink !== null}
        link={link}
        make={make}
        revoke={() => change(api.DELETE(route, here))}
      />
    </Section>
  );
}

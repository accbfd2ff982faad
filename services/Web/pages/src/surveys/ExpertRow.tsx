import { api, body, type Schemas } from "../api/client";
import { count } from "../ui/text";
import { SecretLink } from "./SecretLink";

type Props = {
  surveyId: string;
  expert: Schemas["ExpertView"];
  link: string | undefined;
  onLinkChanged: (link?: string) => Promise<unknown>;
};

export function ExpertRow({ surveyId, expert, link, onLinkChanged }: Props) {
  const route = "/api/v1/surveys/{surveyId}/experts/{expertId}/link";
  const params = { path: { surveyId, expertId: expert.id } };
  return (
    <li>
      <div className="spread">
        <strong>{expert.name}</strong>
        <span className="hint">
          {count(expert.answers, "answer")}
          {expert.weight !== 1 && ` · weight ${expert.weight}`}
          {!expert.hasLink && " · link revoked"}
        </span>
      </div>
      <SecretLink
        label={`Link for ${expert.name}`}
        exists={expert.hasLink}
        link={link}
        make={async () => onLinkChanged((await body(api.POST(route, { params }))).link)}
        revoke={() => body(api.DELETE(route, { params })).then(() => onLinkChanged())}
      />
    </li>
  );
}

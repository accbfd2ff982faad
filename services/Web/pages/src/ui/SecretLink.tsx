import { Action, Confirm } from "./Action";
import { CopyLink } from "./CopyLink";

type Props = {
  /** In lower case, such as "results link". */
  name: string;
  exists: boolean;
  /** Usually known only where it was made, since the server keeps just its hash. */
  link: string | undefined;
  whyNotShown?: string;
  make?: () => Promise<unknown>;
  revoke: () => Promise<unknown>;
};

/** A link that can be copied once, and replaced or revoked at any time. */
export function SecretLink({ name, exists, link, whyNotShown, make, revoke }: Props) {
  if (!exists) {
    return make ? <Action label="Create link" subject={name} onAct={make} /> : <p className="hint">It was revoked.</p>;
  }
  const warning = <p>The link that is in use will stop working.</p>;
  return (
    <div className="secret-link">
      {link ? (
        <CopyLink key={link} link={link} label={`The ${name}`} />
      ) : (
        <p className="hint">
          {whyNotShown ?? "A link is in use. It cannot be shown again, since Steelyard keeps no copy."}
        </p>
      )}
      <div className="row">
        {make && (
          <Confirm label="Replace" subject={name} look="quiet" heading={`Replace the ${name}?`} onAct={make}>
            {warning}
          </Confirm>
        )}
        <Confirm label="Revoke" subject={name} look="quiet" heading={`Revoke the ${name}?`} onAct={revoke}>
          {warning}
        </Confirm>
      </div>
    </div>
  );
}

import { useMutation } from "@tanstack/react-query";
import { CopyLink } from "../ui/CopyLink";
import { Failure } from "../ui/Notices";

type Props = {
  label: string;
  exists: boolean;
  /** Known only just after it is made. */
  link: string | undefined;
  make: () => Promise<unknown>;
  revoke: () => Promise<unknown>;
};

/** A link that can be copied once, and replaced or revoked at any time. */
export function SecretLink({ label, exists, link, make, revoke }: Props) {
  const change = useMutation({ mutationFn: (action: Props["make"]) => action() });
  const button = (text: string, action: Props["make"]) => (
    <button
      type="button"
      className={exists ? "button quiet" : "button"}
      disabled={change.isPending}
      onClick={() =>
        (!exists || window.confirm(`${label}: the one in use will stop working.`)) && change.mutate(action)
      }
    >
      {text}
    </button>
  );
  return (
    <div className="secret-link">
      {link && <CopyLink key={link} link={link} label={label} />}
      <div className="actions">
        {button(exists ? "Replace link" : "Create link", make)}
        {exists && button("Revoke", revoke)}
      </div>
      <Failure error={change.error} />
    </div>
  );
}

import type { ReactNode } from "react";
import { Field } from "../ui/Field";
import { Shell } from "../ui/Shell";

type Props = { label?: string; value: string; onValue: (value: string) => void };

export function EmailField({ label = "Email address", isOwn, ...value }: Props & { isOwn?: boolean }) {
  return <Field label={label} type="email" autoComplete={isOwn ? "username" : "off"} required {...value} />;
}

export function PasswordField({ label = "Password", isNew, ...value }: Props & { isNew?: boolean }) {
  return (
    <Field
      label={label}
      type="password"
      autoComplete={isNew ? "new-password" : "current-password"}
      hint={isNew && "At least 12 characters. A few words make a good one."}
      required
      {...value}
    />
  );
}

/** A page that is one small form, for somebody who is not signed in. */
export function SignedOutPage({ heading, children }: { heading: string; children: ReactNode }) {
  return (
    <Shell title={heading} width="narrow">
      <h1>{heading}</h1>
      <div className="card stack">{children}</div>
    </Shell>
  );
}

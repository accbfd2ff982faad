import { useState } from "react";
import { api, body, linkToken as token } from "../api/client";
import { Form } from "../ui/Form";
import { EmailField, PasswordField, SignedOutPage } from "./fields";

// Loading afresh drops the link's token, which would otherwise be sent in place of the new session.
const enter = () => window.location.replace("/");

export function NewAccountPage({ isFirst }: { isFirst?: boolean }) {
  const [email, setEmail] = useState("");
  const [password, setPassword] = useState("");
  const create = () =>
    body(api.POST(isFirst ? "/api/v1/setup" : "/api/v1/organisers", { body: { token, email, password } }));
  return (
    <SignedOutPage heading={isFirst ? "Create the first organiser" : "Create your account"}>
      <p className="hint">
        {isFirst
          ? "Organisers create surveys and see their results. You can invite others later."
          : "You have been invited to organise surveys. Use the address that the invitation was for."}
      </p>
      <Form action="Create account" onSubmit={() => create().then(enter)}>
        <EmailField isOwn value={email} onValue={setEmail} />
        <PasswordField isNew value={password} onValue={setPassword} />
      </Form>
    </SignedOutPage>
  );
}

export function ResetPage() {
  const [password, setPassword] = useState("");
  const reset = () => body(api.POST("/api/v1/password/reset", { body: { token, password } }));
  return (
    <SignedOutPage heading="Choose a new password">
      <Form action="Set password" onSubmit={() => reset().then(enter)}>
        <PasswordField label="New password" isNew value={password} onValue={setPassword} />
      </Form>
    </SignedOutPage>
  );
}

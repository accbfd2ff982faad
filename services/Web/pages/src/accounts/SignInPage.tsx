import { useQueryClient } from "@tanstack/react-query";
import { useState } from "react";
import { api, body } from "../api/client";
import { Form } from "../ui/Form";
import { EmailField, PasswordField, SignedOutPage } from "./fields";
import { useSession } from "./OrganiserShell";
import { SignOn } from "./SignOn";

export function SignInPage() {
  const { canMail, signOn } = useSession();
  const queries = useQueryClient();
  const [email, setEmail] = useState("");
  const [password, setPassword] = useState("");
  const [hasForgotten, setForgotten] = useState(false);
  const emailField = <EmailField isOwn value={email} onValue={setEmail} />;
  const toggle = (
    <button type="button" className="button quiet" onClick={() => setForgotten(!hasForgotten)}>
      {hasForgotten ? "Back to signing in" : "Forgot your password?"}
    </button>
  );

  if (!hasForgotten) {
    const signIn = () => body(api.POST("/api/v1/session", { body: { email, password } }));
    return (
      <SignedOutPage heading="Sign in">
        <SignOn />
        {signOn && <p className="hint divided">Or use a password, if your account has one.</p>}
        <Form
          key="in"
          action="Sign in"
          isSecondary={signOn !== null}
          beside={toggle}
          onSubmit={() => signIn().then(() => queries.resetQueries())}
        >
          {emailField}
          <PasswordField value={password} onValue={setPassword} />
        </Form>
      </SignedOutPage>
    );
  }
  return (
    <SignedOutPage heading="Reset your password">
      {canMail ? (
        <Form
          action="Mail me a link"
          beside={toggle}
          done="If that address has an account with a password, a link is on its way. It works for an hour."
          onSubmit={() => body(api.POST("/api/v1/password/forgotten", { body: { email } }))}
        >
          {emailField}
        </Form>
      ) : (
        <>
          <p>This Steelyard sends no mail. Ask whoever runs it for a reset link. They make one with this command:</p>
          <code className="notice">steelyard reset-password {email || "ADDRESS"}</code>
          {toggle}
        </>
      )}
    </SignedOutPage>
  );
}

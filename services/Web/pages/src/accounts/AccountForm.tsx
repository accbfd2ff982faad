import { useMutation } from "@tanstack/react-query";
import { useState } from "react";
import type { Schemas } from "../api/client";
import { Field } from "../ui/Field";
import { Form } from "../ui/Form";
import { Shell } from "../ui/Shell";

type Props = {
  heading: string;
  action: string;
  isNew?: boolean;
  send: (credentials: Schemas["Credentials"]) => Promise<unknown>;
};

export function AccountForm({ heading, action, isNew, send }: Props) {
  const [email, setEmail] = useState("");
  const [password, setPassword] = useState("");
  const request = useMutation({ mutationFn: send });
  return (
    <Shell title={heading} width="narrow">
      <h1>{heading}</h1>
      <div className="card">
        <Form action={action} request={request} onSubmit={() => request.mutate({ email, password })}>
          <Field
            label="Email address"
            type="email"
            autoComplete="username"
            required
            value={email}
            onChange={(event) => setEmail(event.target.value)}
          />
          <Field
            label="Password"
            type="password"
            autoComplete={isNew ? "new-password" : "current-password"}
            hint={isNew ? "At least 12 characters." : undefined}
            required
            value={password}
            onChange={(event) => setPassword(event.target.value)}
          />
        </Form>
      </div>
    </Shell>
  );
}

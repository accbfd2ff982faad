import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { api, body } from "../api/client";
import { Confirm } from "../ui/Action";
import { Select } from "../ui/Field";
import { Section } from "../ui/Section";
import { colleaguesQuery } from "./colleagues";
import { useSession } from "./OrganiserShell";

export function Leaving() {
  const email = useSession().email ?? "";
  const [handTo, setHandTo] = useState("");
  const others = useQuery(colleaguesQuery).data?.filter((other) => !other.isPending && other.email !== email) ?? [];
  const leave = () =>
    body(api.DELETE("/api/v1/organisers", { params: { query: { email, handTo } } })).then(() =>
      window.location.assign("/"),
    );
  return (
    <Section heading="Leaving" hint="To remove somebody else, ask whoever runs Steelyard.">
      <div className="spread tight">
        <span>Hand your surveys on, and remove your account.</span>
        <Confirm label="Remove account" heading="Remove your account?" onAct={leave}>
          <p>You are signed out everywhere, and your keys stop working. Your surveys and their links go on working.</p>
          <Select
            label="Who takes over the surveys that you own"
            value={handTo}
            onValue={setHandTo}
            options={[
              ["", "Choose somebody, if you own any"],
              ...others.map(({ email }): [string, string] => [email, email]),
            ]}
          />
        </Confirm>
      </div>
    </Section>
  );
}

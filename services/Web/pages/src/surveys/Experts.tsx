import { useMutation, useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { allOf, api, body } from "../api/client";
import { Field } from "../ui/Field";
import { Form } from "../ui/Form";
import { Failure } from "../ui/Notices";
import { lines } from "../ui/text";
import { ExpertRow } from "./ExpertRow";

export function Experts({ surveyId }: { surveyId: string }) {
  const path = { surveyId };
  const [names, setNames] = useState("");
  // The server keeps only a hash of each link, so these are the only copies.
  const [links, setLinks] = useState<Record<string, string | undefined>>({});
  const keepLink = (id: string, link?: string) => setLinks((known) => ({ ...known, [id]: link }));

  const experts = useQuery({
    queryKey: ["experts", surveyId],
    queryFn: () => allOf((query) => api.GET("/api/v1/surveys/{surveyId}/experts", { params: { path, query } })),
    refetchInterval: 3000,
  });
  const invite = useMutation({
    mutationFn: async () => {
      const waiting = lines(names);
      for (const [index, name] of waiting.entries()) {
        const made = await body(api.POST("/api/v1/surveys/{surveyId}/experts", { params: { path }, body: { name } }));
        keepLink(made.id, made.link);
        // If a later name is refused, the field holds just those who still need inviting.
        setNames(waiting.slice(index + 1).join("\n"));
      }
    },
    onSettled: () => experts.refetch(),
  });

  return (
    <section className="card stack">
      <h2>Experts</h2>
      <Failure error={experts.error} />
      {Object.values(links).some(Boolean) && (
        <p className="notice">Send each expert their own link. It is shown only until you leave this page.</p>
      )}
      <ul className="experts">
        {experts.data?.map((expert) => (
          <ExpertRow
            key={expert.id}
            surveyId={surveyId}
            expert={expert}
            link={links[expert.id]}
            onLinkChanged={(link) => {
              keepLink(expert.id, link);
              return experts.refetch();
            }}
          />
        ))}
      </ul>
      <Form action="Create links" request={invite} onSubmit={invite.mutate}>
        <Field
          label="Invite experts"
          hint="One name on each line. Experts need no account."
          rows={2}
          required
          readOnly={invite.isPending}
          value={names}
          onChange={(event) => setNames(event.target.value)}
        />
      </Form>
    </section>
  );
}

import { useMutation } from "@tanstack/react-query";
import { useState } from "react";
import { useLocation } from "wouter";
import { OrganiserShell } from "../accounts/OrganiserShell";
import { api, body } from "../api/client";
import { Field } from "../ui/Field";
import { Form } from "../ui/Form";
import { count, lines } from "../ui/text";

export function NewSurveyPage() {
  const [, navigate] = useLocation();
  const [title, setTitle] = useState("");
  const [list, setList] = useState("");
  const items = lines(list);
  const create = useMutation({
    mutationFn: () => body(api.POST("/api/v1/surveys", { body: { title, items } })),
    onSuccess: (survey) => navigate(`/surveys/${survey.id}`),
  });
  const outlook =
    items.length < 2
      ? "One on each line, and at least two. You can paste a column from a spreadsheet."
      : `${count(items.length, "item")}. A first ranking needs ${count(items.length - 1, "answer")} in all.`;

  return (
    <OrganiserShell title="New survey">
      <h1>New survey</h1>
      <div className="card">
        <Form action="Create survey" request={create} onSubmit={create.mutate}>
          <Field
            label="Title"
            hint="Experts see this above every question."
            placeholder="What should the town spend on first?"
            required
            maxLength={200}
            value={title}
            onChange={(event) => setTitle(event.target.value)}
          />
          <Field
            label="Items to rank"
            hint={outlook}
            rows={8}
            required
            value={list}
            onChange={(event) => setList(event.target.value)}
          />
        </Form>
      </div>
    </OrganiserShell>
  );
}

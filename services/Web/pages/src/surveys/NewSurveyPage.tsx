import { useState } from "react";
import { useLocation } from "wouter";
import { OrganiserShell } from "../accounts/OrganiserShell";
import { api, body } from "../api/client";
import { CriteriaField } from "../items/CriteriaField";
import { readList, readTree } from "../items/lists";
import { Check, Field } from "../ui/Field";
import { Form } from "../ui/Form";
import { count } from "../ui/text";

export function NewSurveyPage() {
  const [, navigate] = useLocation();
  const [title, setTitle] = useState("");
  const [description, setDescription] = useState("");
  const [list, setList] = useState("");
  const [tree, setTree] = useState<string>();
  const [isAnonymous, setAnonymous] = useState(false);
  const { names: items, descriptions } = readList(list);

  async function create() {
    const criteria = readTree(tree ?? "");
    const options = { isStrict: true };
    const survey = { title, description, items, descriptions, criteria, options, isAnonymous, isDraft: true };
    navigate(`/surveys/${(await body(api.POST("/api/v1/surveys", { body: survey }))).id}`);
  }

  return (
    <OrganiserShell title="New survey">
      <div>
        <h1>New survey</h1>
        <p className="hint">It starts as a draft. You can change everything later, even while experts answer.</p>
      </div>
      <div className="card">
        <Form action="Create survey" onSubmit={create}>
          <Field
            label="Title"
            hint="The question that you want settled. Experts see it above every pair."
            placeholder="What should the town spend on first?"
            required
            maxLength={200}
            value={title}
            onValue={setTitle}
          />
          <Field
            label="Items to rank"
            hint={
              items.length < 2
                ? "One on each line. You can paste from a spreadsheet, with descriptions in a second column."
                : `${count(items.length, "item")}.`
            }
            rows={7}
            required={tree === undefined}
            value={list}
            onValue={setList}
          />
          <Check
            label="Weigh the items by several criteria"
            hint="Such as cost and safety. Experts then compare the criteria, and the items under each (a hierarchy)."
            checked={tree !== undefined}
            onValue={(isOn) => setTree(isOn ? "" : undefined)}
          />
          {tree !== undefined && <CriteriaField value={tree} onValue={setTree} />}
          <Field
            label="Introduction for experts (optional)"
            rows={2}
            maxLength={2000}
            value={description}
            onValue={setDescription}
          />
          <Check
            label="Anonymous"
            hint="Experts' names are not kept with their answers. This cannot be undone."
            checked={isAnonymous}
            onValue={setAnonymous}
          />
        </Form>
      </div>
    </OrganiserShell>
  );
}

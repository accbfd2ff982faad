import { Fragment, useState } from "react";
import type { Schemas } from "../api/client";
import { namesIn, type Survey, useSurvey } from "../surveys/useSurvey";
import { Dialog } from "../ui/Dialog";
import { Choice, Field } from "../ui/Field";
import { Form } from "../ui/Form";
import { Empty } from "../ui/Notices";
import { Section } from "../ui/Section";
import { CardRow } from "./CardRow";
import { CriteriaField } from "./CriteriaField";
import { type Criterion, flatten, mapTree, readTree, writeTree } from "./lists";
import { type Outline, useOutline } from "./useOutline";

type Node = Schemas["SurveyCriterion"];

export function Criteria() {
  const { survey } = useSurvey();
  const [goal] = survey.criteria;
  return (
    <Section
      heading="Criteria"
      term="hierarchy"
      hint="Experts weigh the criteria against each other, and then compare the items under each."
      aside={
        <Dialog label={goal ? "Edit the tree" : "Add criteria"} heading="The tree of criteria">
          {(close) => <TreeEditor onDone={close} />}
        </Dialog>
      }
    >
      {goal ? (
        <>
          <div className="spread tight">
            <span className="hint">
              {goal.values ? "You have fixed the weights of these:" : "Experts weigh these:"}
            </span>
            <Source node={goal} />
          </div>
          <Branch node={goal} />
        </>
      ) : (
        <Empty>There are none, so experts compare the items directly. That is enough for most surveys.</Empty>
      )}
    </Section>
  );
}

function Branch({ node }: { node: Node }) {
  const { survey } = useSurvey();
  const cards = [...survey.criterionCards, ...survey.items].filter(({ id }) => node.children?.includes(id));
  return (
    <ul className="list branch">
      {cards.map((card) => {
        const child = survey.criteria.find(({ id }) => id === card.id);
        const note = child?.values
          ? `Your own values; ${child.lowerIsBetter ? "lower" : "higher"} is better`
          : undefined;
        return (
          <Fragment key={card.id}>
            <CardRow card={card} note={note}>
              {child && <Source node={child} />}
            </CardRow>
            {child?.children && (
              <li className="below">
                <Branch node={child} />
              </li>
            )}
          </Fragment>
        );
      })}
    </ul>
  );
}

function treeOf(survey: Survey, node: Node | undefined): Criterion[] {
  const nameOf = namesIn(survey);
  const below = (id: string) => survey.criteria.find((criterion) => criterion.id === id);
  return node?.children?.map((id) => ({ name: nameOf(id), criteria: treeOf(survey, below(id)) })) ?? [];
}

function TreeEditor({ onDone }: { onDone: () => void }) {
  const { survey } = useSurvey();
  const editOutline = useOutline();
  const [text, setText] = useState(writeTree(treeOf(survey, survey.criteria[0])));

  /** Values stay with a criterion for as long as it weighs the same things. */
  function reshape(outline: Outline): Outline {
    const before = new Map(flatten(outline.criteria).map((node) => [node.name, node]));
    const weighed = (node?: Partial<Criterion>) => `${node?.criteria?.map(({ name }) => name).sort() ?? ""}`;
    const criteria = mapTree(readTree(text), (node) =>
      weighed(node) === weighed(before.get(node.name)) ? { ...before.get(node.name), ...node } : node,
    );
    const items = outline.items.length + criteria.length > 0 ? outline.items : survey.items.map(({ name }) => name);
    return { ...outline, items, criteria, values: weighed({ criteria }) === weighed(outline) ? outline.values : null };
  }

  return (
    <Form action="Save" onSubmit={() => editOutline(reshape).then(onDone)}>
      <CriteriaField value={text} onValue={setText} />
      <p className="notice">
        Answers that no longer fit the tree are kept, but do not count until you put it back. To rename a criterion and
        keep its answers, use Edit beside it.
      </p>
    </Form>
  );
}

function Source({ node }: { node: Node }) {
  return (
    <Dialog label="Values" subject={node.name} look="quiet" heading={`Weights under “${node.name}”`}>
      {(close) => <ValuesEditor node={node} onDone={close} />}
    </Dialog>
  );
}

function ValuesEditor({ node, onDone }: { node: Node; onDone: () => void }) {
  const { survey } = useSurvey();
  const editOutline = useOutline();
  const isGoal = node.id === survey.id;
  const names = node.children?.map(namesIn(survey)) ?? survey.items.map(({ name }) => name);
  const [source, setSource] = useState(node.values ? (node.lowerIsBetter ? "lower" : "higher") : "asked");
  const [typed, setTyped] = useState(names.map((_, place) => `${node.values?.[place] ?? ""}`));

  function apply(outline: Outline): Outline {
    const values = source === "asked" ? null : Object.fromEntries(names.map((name, i) => [name, Number(typed[i])]));
    const valued = (criterion: Criterion) =>
      criterion.name === node.name ? { ...criterion, values, lowerIsBetter: source === "lower" } : criterion;
    return isGoal ? { ...outline, values } : { ...outline, criteria: mapTree(outline.criteria, valued) };
  }

  return (
    <Form action="Save" onSubmit={() => editOutline(apply).then(onDone)}>
      <Choice
        label="Where they come from"
        value={source}
        onValue={setSource}
        options={[
          ["asked", "Experts' answers"],
          ["higher", "My own values; higher is better", "Such as floor area, or weights that are already agreed."],
          ...(isGoal ? [] : [["lower", "My own values; lower is better", "Such as a price."] as const]),
        ]}
      />
      {source !== "asked" &&
        names.map((name, place) => (
          <Field
            key={name}
            label={name}
            type="number"
            step="any"
            required
            value={typed[place] ?? ""}
            onValue={(value) => setTyped(typed.with(place, value))}
          />
        ))}
    </Form>
  );
}

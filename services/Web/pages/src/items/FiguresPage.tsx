import { useMemo, useState } from "react";
import { Link } from "wouter";
import type { Schemas } from "../api/client";
import { readCells } from "../files/upload";
import { useEdits } from "../surveys/useEdits";
import { hasOwnList, type Survey, useSurvey } from "../surveys/useSurvey";
import { Check, Field } from "../ui/Field";
import { FileButton } from "../ui/FileButton";
import { Form } from "../ui/Form";
import { Failure } from "../ui/Notices";
import { Section } from "../ui/Section";
import { listOf } from "../ui/text";
import { Grid } from "./Grid";
import { type Criterion, mapTree } from "./lists";
import { readNumber, writeNumber } from "./numbers";
import { editsOf, type RowEdits, withEdits } from "./rowEdits";
import { type Column, costColumn, figuresIn, numberIn, type PasteOptions, paste, type Row } from "./sheet";
import { Unread } from "./Unread";
import { type Outline, useOutline } from "./useOutline";

const knownColumn: Column = { id: "known", title: "Known value", aliases: /^(known|value)/i };

// A survey holds no more items, and a header.
const mostRows = 10_001;

/** Every figure that the organiser gives for an item, in one table. */
export function FiguresPage() {
  const { survey } = useSurvey();
  const editOutline = useOutline();
  const { field, unsaved } = useEdits("figures");
  const [cells, setCells] = field<RowEdits["cells"]>("cells", []);
  const [added, setAdded] = field<RowEdits["added"]>("added", []);
  const [funds, setFunds] = field("funds", writeNumber(survey.terms?.funds));
  const [unit, setUnit] = field("unit", survey.terms?.unit ?? "");
  const [refits, setRefits] = useState(false);
  const [unread, setUnread] = useState<string[]>([]);
  const [fault, setFault] = useState<Error>();

  const saved = useMemo(() => rowsOf(survey), [survey]);
  const rows = withEdits(saved, { cells, added });
  const isFlat = survey.criteria.length === 0;
  const columns = [costColumn, ...(isFlat ? [knownColumn] : []), ...withFigures(survey).map(columnOf)];
  const outgrown = withFigures(survey).filter((criterion) => isOutgrown(criterion, rows));
  const has = ({ id }: Column) => rows.some((row) => row.cells[id]);

  function setRows(changed: Row[]) {
    const edits = editsOf(changed, saved);
    setCells(edits.cells);
    setAdded(edits.added);
  }

  function take(table: string[][], at?: PasteOptions["at"]) {
    const pasted = paste(rows, columns, table, { at, addsRows: hasOwnList(survey) });
    setRows(pasted.rows);
    setUnread(pasted.unread);
    setFault(undefined);
  }

  function apply(outline: Outline): Outline {
    const named = added.filter(({ name }) => name.trim());
    const filled = (node: Criterion): Criterion => {
      const criterion = withFigures(survey).find(({ name }) => name === node.name);
      const figures = criterion && figuresIn(rows, columnOf(criterion));
      const [first, last] = [criterion?.points?.[0], criterion?.points?.at(-1)];
      const refitted = refits && criterion && outgrown.includes(criterion) && first && last;
      return !figures
        ? node
        : node.values
          ? { ...node, values: figures }
          : { ...node, figures, ...(refitted && { points: null, lowerIsBetter: first.score > last.score }) };
    };
    return {
      ...outline,
      items: [...outline.items, ...named.map(({ name }) => name)],
      descriptions: Object.fromEntries(named.map(({ name, description }) => [name, description])),
      criteria: mapTree(outline.criteria, filled),
      terms: {
        ...outline.terms,
        costs: figuresIn(rows, costColumn),
        funds: funds.trim() ? numberIn(funds, "What there is to spend") : null,
        known: figuresIn(rows, knownColumn),
        unit,
      },
    };
  }

  return (
    <Section
      heading="Figures"
      hint={
        <>
          Type them, or paste a spreadsheet's cells into any field. Rows that begin with names, and columns that have a
          header, find their own places.
        </>
      }
      aside={<FileButton label="Read a file" onFile={(file) => readSheet(file).then(take, setFault)} />}
    >
      <Failure error={fault} />
      <Form action="Save figures" done="Saved." unsaved={unsaved} onSubmit={() => editOutline(apply)}>
        <Unread names={unread} />
        <Grid label="Figures" rows={rows} columns={columns} onRows={setRows} onTable={take} />
        {outgrown.length > 0 && (
          <Check
            label={`Draw the line again for ${listOf(outgrown.map(({ name }) => name))}`}
            hint="Some figures lie past its ends, and score as the ends do. A new line would change every item's score."
            checked={refits}
            onValue={setRefits}
          />
        )}
        <div className="columns narrow">
          {(has(costColumn) || funds) && (
            <Field
              label="Funds"
              hint="What there is to spend, in the unit of the costs."
              value={funds}
              onValue={setFunds}
            />
          )}
          {has(knownColumn) && (
            <Field label="Unit of the known values" hint="Such as kg." maxLength={20} value={unit} onValue={setUnit} />
          )}
        </div>
      </Form>
      <p className="hint">
        Costs and funds give the best set to fund. You can also <Link href="/results/funding">divide a sum</Link> in
        proportion to the weights.
        {isFlat && " With known values for a few items, the experts' answers give the values of the rest."}
      </p>
    </Section>
  );
}

type Node = Schemas["SurveyCriterion"];

function withFigures({ criteria }: Survey): Node[] {
  return criteria.filter(({ children, values, figures }) => children === null && (values || figures));
}

function columnOf({ id, name }: Node): Column {
  return { id, title: name };
}

function rowsOf(survey: Survey): Row[] {
  const [costs, known] = [survey.terms?.costs, survey.terms?.known].map((all) => new Map(Object.entries(all ?? {})));
  return survey.items.map(({ name }, place) => {
    const figures = withFigures(survey).map(({ id, values, figures }) => [
      id,
      writeNumber((figures ?? values)?.[place]),
    ]);
    const terms = { [costColumn.id]: writeNumber(costs?.get(name)), [knownColumn.id]: writeNumber(known?.get(name)) };
    return { key: place, name, description: "", isFixed: true, cells: { ...terms, ...Object.fromEntries(figures) } };
  });
}

/** Whether a straight line stops short of some figure. A curve of more points is the organiser's own, and stands. */
function isOutgrown({ id, points }: Node, rows: Row[]): boolean {
  const [from, to, third] = points ?? [];
  const figures = rows.flatMap(({ cells }) => readNumber(cells[id] ?? "") ?? []);
  return Boolean(from && to && !third && figures.some((figure) => figure < from.figure || figure > to.figure));
}

/** The first sheet of a workbook or a text file, as the server reads it. Titles above the table are passed over. */
async function readSheet(file: File): Promise<string[][]> {
  const table: string[][] = [];
  for (let firstRow: number | null = 1; firstRow !== null && table.length < mostRows; ) {
    const part = await readCells(file, { firstRow, uncut: true }, AbortSignal.timeout(60_000));
    table.push(...part.rows.map(({ cells }) => cells));
    firstRow = part.nextRow;
  }
  const top = Math.max(
    0,
    table.findIndex((cells) => cells.filter(Boolean).length > 1),
  );
  const left = Math.min(...table.slice(top).map((cells) => cells.findIndex(Boolean)));
  return table.slice(top).map((cells) => cells.slice(Math.max(0, left)));
}

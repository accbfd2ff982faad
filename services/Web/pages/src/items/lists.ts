import type { Schemas } from "../api/client";

export type Criterion = Schemas["NewCriterion"];

// What a word processor puts before each entry of a list.
const bullet = /^([-*•◦▪–]|\d{1,3}[.)])\s+/;

/** A pasted list: a name on each line and, after a tab, its description. */
export function readList(text: string) {
  const rows = [...text.matchAll(/(?:\t"(?:[^"]|"")*"(?=[\t\n]|$)|[^\n])+/g)]
    .map(([line]) => line.trim().replace(bullet, "").split("\t").map(unquoted))
    .filter(([name]) => name);
  return {
    names: rows.map(([name = ""]) => name),
    descriptions: Object.fromEntries(
      rows.map(([name = "", ...rest]) => [name, rest.join(" ").trim()]).filter(([, description]) => description),
    ) as Record<string, string>,
  };
}

/** A spreadsheet copies a cell of several lines in quotation marks. */
function unquoted(cell: string): string {
  return /^".*\n.*"$/s.test(cell) ? cell.slice(1, -1).replaceAll('""', '"') : cell.trim();
}

/** An indented list: each line belongs to the nearest above it that is indented less. */
export function readTree(text: string): Criterion[] {
  const top: Criterion[] = [];
  const open = [{ indent: -1, children: top }];
  for (const line of text.split("\n").filter((line) => line.trim())) {
    const indent = line.replaceAll("\t", "    ").search(/\S/);
    const children: Criterion[] = [];
    const parent = open.findLastIndex((above) => above.indent < indent);
    open[parent]?.children.push({ name: line.trim().replace(bullet, ""), criteria: children });
    open.splice(parent + 1, open.length, { indent, children });
  }
  return top;
}

export function writeTree(criteria: Criterion[], indent = ""): string {
  return criteria.map((node) => `${indent}${node.name}\n${writeTree(node.criteria ?? [], `${indent}  `)}`).join("");
}

/** The same tree with a change made to every criterion, the lowest first. */
export function mapTree(criteria: Criterion[], change: (criterion: Criterion) => Criterion): Criterion[] {
  return criteria.map((node) => change({ ...node, criteria: mapTree(node.criteria ?? [], change) }));
}

export function flatten(criteria: Criterion[]): Criterion[] {
  return criteria.flatMap((node) => [node, ...flatten(node.criteria ?? [])]);
}

import type { Row } from "./sheet";

export type CellEdit = [item: string, column: string, text: string];

/** How the rows on show differ from the saved ones. Only that is kept, so a colleague's other changes still show. */
export type RowEdits = { cells: CellEdit[]; added: Omit<Row, "key">[] };

export function editsOf(rows: Row[], saved: Row[]): RowEdits {
  const before = new Map(saved.map(({ name, cells }) => [name, cells]));
  const changedIn = ({ name, cells }: Row) =>
    Object.entries(cells)
      .filter(([column, text]) => text !== (before.get(name)?.[column] ?? ""))
      .map(([column, text]): CellEdit => [name, column, text]);
  return {
    cells: rows.filter(({ isFixed }) => isFixed).flatMap(changedIn),
    added: rows.filter(({ isFixed }) => !isFixed).map(({ key: _, ...row }) => row),
  };
}

/** A row's key is its place, since the edits can outlast the page that made them. */
export function withEdits(saved: Row[], { cells, added }: RowEdits): Row[] {
  const rows = new Map(saved.map((row) => [row.name, row]));
  for (const [item, column, text] of cells) {
    const row = rows.get(item);
    row && rows.set(item, { ...row, cells: { ...row.cells, [column]: text } });
  }
  return [...rows.values(), ...added].map((row, key) => ({ ...row, key }));
}

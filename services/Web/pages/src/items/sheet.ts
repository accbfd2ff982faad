import { withoutBullet } from "./lists";
import { readNumber, tidyColumn } from "./numbers";

/** A column of figures. A pasted header may call it by its title, or by anything that matches its aliases. */
export type Column = { id: string; title: string; aliases?: RegExp };

/** An item, with what has been typed for it under each column's id. A fixed one is in the survey already. */
export type Row = { key: number; name: string; description: string; cells: Record<string, string>; isFixed?: boolean };

/** The unread are the columns and the names that had no place. */
export type Pasted = { rows: Row[]; added: Column[]; unread: string[] };

export type PasteOptions = {
  /** The cell that has the focus, if it is one for a figure. */
  at?: { row: number; column: number };
  addsRows?: boolean;
  /** Gives a column for a title that none has. Without it, such a column is left unread. */
  columnFor?: (title: string) => Column;
};

export const costColumn: Column = {
  id: "cost",
  title: "Cost",
  aliases: /^(total )?(costs?|price|budget|requested)\b/i,
};

let lastKey = 0;

export function newKey(): number {
  return ++lastKey;
}

export function keyOf(name: string): string {
  return name.trim().replace(/\s+/g, " ").toLowerCase();
}

/**
 * Puts a table into the rows. Where it begins with names, its rows are matched by those, and otherwise they go down
 * from the cell that has the focus. Where it has a header, its columns are matched by that in the same way.
 */
export function paste(rows: Row[], columns: Column[], table: string[][], options: PasteOptions): Pasted {
  const { at, addsRows } = options;
  const [first = [], ...rest] = table;
  const width = table.reduce((most, cells) => Math.max(most, cells.length), 0);
  const sources = Array.from({ length: width }, (_, source) => source);
  const isFigures = (lines: string[][], source: number) => {
    const filled = lines.map((cells) => cells[source] ?? "").filter(Boolean);
    return 2 * filled.filter((cell) => readNumber(cell) !== undefined).length > filled.length;
  };
  const hasNames = !at || (width > 1 && !isFigures(rest.length > 0 ? rest : table, 0));
  const others = sources.slice(hasNames ? 1 : 0);
  const takesFigures = columns.length > 0 || options.columnFor !== undefined;
  const hasHeader = takesFigures && others.some((s) => first[s] && !isFigures([first], s) && isFigures(rest, s));
  const lines = hasHeader ? rest : table;

  const figures = others.filter((source) => takesFigures && (!hasNames || isFigures(lines, source)));
  const titles = figures.map((source) => (hasHeader && first[source]) || "");
  const { targets, added } = place(titles, columns, hasHeader && hasNames, options);
  const unread = titles.flatMap((title, i) => (targets[i] ? [] : title || `column ${(figures[i] ?? 0) + 1}`));
  const values = figures.map((source) => tidyColumn(lines.map((cells) => cells[source] ?? "")));

  const result = [...rows];
  const places = new Map(rows.map(({ name }, row) => [keyOf(name), row]));
  lines.forEach((line, number) => {
    const name = withoutBullet(line[0] ?? "");
    const row = hasNames ? places.get(keyOf(name)) : (at?.row ?? 0) + number;
    const before = result[row ?? -1];
    if (!before && !(hasNames && addsRows && name)) {
      line.some(Boolean) && unread.push(hasNames ? name || `row ${number + 1}` : `row ${number + 1}`);
      return;
    }
    const texts = others.filter((source) => !figures.includes(source)).map((source) => line[source]);
    const cells = targets.flatMap((column, i) => (column ? [[column.id, values[i]?.[number] ?? ""]] : []));
    result[row ?? result.length] = {
      ...(before ?? { key: newKey(), name }),
      description: texts.filter(Boolean).join(" ") || (before?.description ?? ""),
      cells: { ...before?.cells, ...Object.fromEntries(cells) },
    };
  });
  return { rows: result, added, unread };
}

/** The column that each pasted one goes into, if any. */
function place(titles: string[], columns: Column[], isByTitle: boolean, { at, columnFor }: PasteOptions) {
  const free = new Set(columns);
  const take = (fits: (column: Column) => boolean) => {
    const found = [...free].find(fits);
    found && free.delete(found);
    return found;
  };
  const named = titles
    .map((title) => take((column) => keyOf(column.title) === keyOf(title)))
    .map((found, i) => found ?? take((column) => column.aliases?.test(titles[i] ?? "") ?? false));
  if (!isByTitle && !named.some(Boolean)) {
    return { targets: titles.map((_, i) => columns[(at?.column ?? 0) + i]), added: [] };
  }
  const targets = titles.map((title, i) => named[i] ?? (title ? columnFor?.(title) : undefined));
  return { targets, added: targets.flatMap((column) => (column && !columns.includes(column) ? column : [])) };
}

/** A column's figures by name, without the empty cells. It throws at a cell that is no number. */
export function figuresIn(rows: Row[], { id, title }: Column): Record<string, number> {
  const filled = rows.filter(({ name, cells }) => name.trim() && cells[id]?.trim());
  return Object.fromEntries(
    filled.map(({ name, cells }) => [name, numberIn(cells[id] ?? "", `${title} of “${name}”`)]),
  );
}

export function numberIn(text: string, what: string): number {
  const value = readNumber(text);
  if (value === undefined) {
    throw new Error(`${what} is “${text}”, which is not a number. Write it like 1200 or -3.5.`);
  }
  return value;
}

import type { Schemas } from "../api/client";

export type Block = Schemas["FileBlock"];

/** Rows count from 1 and columns from 0. Both ends are in it. */
export type Area = { top: number; left: number; bottom: number; right: number };

/** Cells to read, with what the organiser has said of them. */
export type Choice = { sheet: string; range: string; expert?: string; criterion?: string };

type Placed = { sheet: string; range: string };

export function letters(column: number): string {
  return (column < 26 ? "" : letters(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));
}

export function areaOf(range: string): Area | undefined {
  const [, from = "", first, to = "", last] = /^([A-Z]{1,3})([1-9]\d*):([A-Z]{1,3})([1-9]\d*)$/.exec(range) ?? [];
  return first ? between([Number(first), columnOf(from)], [Number(last), columnOf(to)]) : undefined;
}

export function between(one: [row: number, column: number], other: [row: number, column: number]): Area {
  return {
    top: Math.min(one[0], other[0]),
    left: Math.min(one[1], other[1]),
    bottom: Math.max(one[0], other[0]),
    right: Math.max(one[1], other[1]),
  };
}

export function rangeOf({ top, left, bottom, right }: Area): string {
  return `${letters(left)}${top}:${letters(right)}${bottom}`;
}

export function placeOf({ sheet, range }: Placed): string {
  return sheet ? `'${sheet.replaceAll("'", "''")}'!${range}` : range;
}

export function holds(outer: Placed, inner: Placed): boolean {
  const [a, b] = [areaOf(outer.range), areaOf(inner.range)];
  return Boolean(
    outer.sheet === inner.sheet &&
      a &&
      b &&
      a.top <= b.top &&
      a.left <= b.left &&
      a.bottom >= b.bottom &&
      a.right >= b.right,
  );
}

/** As the server takes it. */
export function spell(choice: Choice): string {
  const said = (["expert", "criterion"] as const).filter((label) => choice[label] !== undefined);
  return placeOf(choice) + said.map((label) => `;${label}=${choice[label]}`).join("");
}

/**
 * What is being read, as one choice for each block, and then the chosen cells in which no block was found.
 * Until the organiser chooses, it is what the server chose.
 */
export function inForce(blocks: Block[], chosen: Choice[] | undefined): Choice[] {
  if (!chosen) {
    return blocks.filter((block) => block.passedOver === null).map(({ sheet, range }) => ({ sheet, range }));
  }
  return chosen.flatMap((choice) => {
    const inside = blocks.filter((block) => holds(choice, block));
    const read = inside.filter((block) => block.passedOver === null);
    return read.length === 0 || inside.some(({ range }) => range === choice.range)
      ? [choice]
      : read.map(({ range }) => ({ ...choice, range }));
  });
}

function columnOf(name: string): number {
  return [...name].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

import { expect, test } from "vitest";
import { editsOf, withEdits } from "../src/items/rowEdits";

const row = (name, cells, isFixed = true) => ({ key: 7, name, description: "", cells, isFixed });
const shown = (rows) => rows.map(({ key, name, cells }) => [key, name, cells]);
const saved = [row("constructor", { cost: "1", gain: "2" }), row("B", { cost: "3" })];

test("rows that are as they were saved have no edits", () => {
  expect(editsOf([saved[0], row("B", { cost: "3", gain: "" })], saved)).toEqual({ cells: [], added: [] });
});

test("stored edits go on top of what a colleague has saved since", () => {
  const typed = [row("constructor", { cost: "", gain: "2" }), row("B", { cost: "4" }), row("C", { cost: "5" }, false)];
  const stored = JSON.parse(JSON.stringify(editsOf(typed, saved)));

  const rows = withEdits([row("D", { cost: "6" }), row("constructor", { cost: "1", gain: "9" })], stored);

  expect(shown(rows)).toEqual([
    [0, "D", { cost: "6" }],
    [1, "constructor", { cost: "", gain: "9" }],
    [2, "C", { cost: "5" }],
  ]);
});

import { expect, test } from "vitest";
import { moved, synthesise, weightsOf } from "../src/results/synthesis";

const node = (name: string, parent: string | null, weights: Record<string, number>) => ({
  name,
  parent,
  items: Object.entries(weights).map(([name, weight]) => ({ name, weight })),
});
const criteria = [
  node("Goal", null, { X: 0.75, Y: 0.25 }),
  node("X", "Goal", { A: 0.6, B: 0.4 }),
  node("Y", "Goal", { B: 0.8, A: 0.2 }),
];

test.each([
  ["distributive", 0.75 * 0.6 + 0.25 * 0.2],
  ["ideal", 0.75 + 0.25 / 4],
  ["product", 0.25 ** 0.25],
] as const)("%s follows its formula, and the parts make up the score", (rule, score) => {
  const item = synthesise(criteria, weightsOf(criteria), rule).find(({ name }) => name === "A");

  expect(item?.score).toBeCloseTo(score, 12);
  expect(item?.parts.reduce((sum, part) => sum + part)).toBeCloseTo(score, 12);
});

test("a moved weight re-ranks, and a neighbour comes back from nothing", () => {
  const all = moved(criteria, weightsOf(criteria), "Y", 1);

  expect(synthesise(criteria, all, "ideal").map(({ name }) => name)).toEqual(["B", "A"]);
  expect(moved(criteria, all, "Y", 0.5).get("X")).toBe(0.5);
});

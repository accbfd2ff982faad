import type { Schemas } from "../api/client";

type Node = Pick<Schemas["CriterionRanking"], "name" | "parent"> & {
  items: Pick<Schemas["RankedItem"], "name" | "weight" | "score">[];
};

/** By criterion, its share among its neighbours. */
export type Weights = Map<string, number>;

/** An item's score under each leaf, from 0 to 1; and the part of its whole score that comes from each. */
export type Scored = { name: string; rank: number; score: number; cells: number[]; parts: number[] };

// As on the server: in a product, one score of 0 would wipe out all that the other criteria say.
const leastFactor = 0.01;

export function leavesOf(criteria: Node[]): Node[] {
  return criteria.filter(({ name }) => !criteria.some(({ parent }) => parent === name));
}

export function weightsOf(criteria: Node[]): Weights {
  const leaves = leavesOf(criteria);
  const above = criteria.filter((node) => !leaves.includes(node));
  return new Map(above.flatMap(({ items }) => items.map(({ name, weight }) => [name, weight] as const)));
}

/** One criterion's weight is moved, and its neighbours share the rest in their present proportions. */
export function moved(criteria: Node[], weights: Weights, name: string, to: number): Weights {
  const { parent } = criteria.find((node) => node.name === name) ?? {};
  const neighbours = criteria.filter((node) => node.parent === parent && node.name !== name).map((node) => node.name);

  // Once they have been squeezed to nothing, they come back in the experts' proportions.
  const basis = neighbours.some((other) => weights.get(other)) ? weights : weightsOf(criteria);
  const rest = neighbours.reduce((sum, other) => sum + (basis.get(other) ?? 0), 0);
  const shared = neighbours.map((other) => [other, ((1 - to) * (basis.get(other) ?? 0)) / rest] as const);
  return new Map([...weights, ...shared, [name, to]]);
}

/** The items as they would be ranked with these weights, the best first. */
export function synthesise(criteria: Node[], weights: Weights, rule: Schemas["Synthesis"]): Scored[] {
  const parents = new Map(criteria.map(({ name, parent }) => [name, parent]));
  const overall = (name?: string | null): number => (name ? (weights.get(name) ?? 1) * overall(parents.get(name)) : 1);
  const leaves = leavesOf(criteria).map(({ name, items }) => {
    const best = rule === "distributive" ? 1 : (items[0]?.weight ?? 1);
    const isScored = typeof items[0]?.score === "number";
    const scores = new Map(items.map((item) => [item.name, item.score ?? item.weight / best]));
    return { weight: overall(name), scores, least: isScored ? leastFactor : 0 };
  });

  const scored = [...(leaves[0]?.scores.keys() ?? [])].map((name) => {
    const cells = leaves.map(({ scores }) => scores.get(name) ?? 0);
    const terms = leaves.map(({ weight }, leaf) => weight * (cells[leaf] ?? 0));
    const sum = terms.reduce((total, term) => total + term, 0);
    const product = leaves.reduce(
      (all, { weight, least }, leaf) => all * Math.max(least, cells[leaf] ?? 0) ** weight,
      1,
    );
    const score = rule === "product" ? product : sum;
    return { name, score, cells, parts: terms.map((term) => (sum > 0 ? (term * score) / sum : 0)) };
  });
  scored.sort((one, other) => other.score - one.score);
  const ranks = scored.map((_, place) => place + 1);
  scored.forEach(({ score }, place) => {
    if (place > 0 && (scored[place - 1]?.score ?? 0) - score <= 1e-9 * score) {
      ranks[place] = ranks[place - 1] ?? 1;
    }
  });
  return scored.map((item, place) => ({ ...item, rank: ranks[place] ?? 1 }));
}

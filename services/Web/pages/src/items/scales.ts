import type { Schemas } from "../api/client";

export type Level = Schemas["LevelOutline"];

function evenly(...names: string[]): Level[] {
  return names.map((name, place) => ({ name, score: 1 - place / (names.length - 1) }));
}

export const usualLevels = evenly("Excellent", "Good", "Fair", "Poor", "Very poor");

/** The best level comes first in each. */
export const readyScales: Record<string, Level[]> = {
  "Excellent to very poor": usualLevels,
  "Very high to very low": evenly("Very high", "High", "Moderate", "Low", "Very low"),
  "Very low to very high, as for a risk": evenly("Very low", "Low", "Moderate", "High", "Very high"),
  "Almost certain to very unlikely": evenly("Almost certain", "Likely", "Even odds", "Unlikely", "Very unlikely"),
  "Yes, partly or no": evenly("Yes", "Partly", "No"),
};

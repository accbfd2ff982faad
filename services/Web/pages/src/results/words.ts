import { count } from "../ui/text";
import type { Ranking } from "./useLiveRanking";

export type Judged = { words: string; tone?: "good" | "caution" };

/** By Saaty's usual limit of 0.1 for the ratio or, without one, Aguarón and Moreno-Jiménez's 0.37 for the index. */
export function consistencyOf({ cr, gci }: Ranking["consistency"]): Judged {
  const share = cr !== null ? cr / 0.1 : gci !== null ? gci / 0.37 : null;
  if (share === null) {
    return { words: "Unchecked" };
  }
  return share <= 1
    ? { words: "Good", tone: "good" }
    : share <= 2
      ? { words: "Fair" }
      : { words: "Poor", tone: "caution" };
}

export function figuresOf({ cr, gci }: Ranking["consistency"]): string {
  return [cr !== null && `CR ${cr.toFixed(2)}`, gci !== null && `GCI ${gci.toFixed(2)}`].filter(Boolean).join(" · ");
}

export function agreementOf(consensus: number | null): string {
  return consensus === null ? "Not known yet" : consensus >= 0.75 ? "High" : consensus >= 0.5 ? "Moderate" : "Low";
}

export function headlineOf({ status, items, answers, answersToConnect }: Ranking): string {
  if (status === "disconnected") {
    return answers === 0
      ? "Waiting for the first answer"
      : `${count(answersToConnect, "more answer")} ${answersToConnect === 1 ? "is" : "are"} needed`;
  }
  const leaders = items.filter(({ rank }) => rank === 1).map(({ name }) => name);
  if (leaders.length > 3) {
    return `${leaders.length} items share first place`;
  }
  return `${new Intl.ListFormat("en-GB").format(leaders)} ${leaders.length > 1 ? "share first place" : "comes first"}`;
}

export function outlookOf({ status, settled, consistency, isPreliminary }: Ranking): Judged & { detail: string } {
  if (status === "disconnected") {
    return { words: "No ranking yet", detail: "There will be one as soon as the answers link every item." };
  }
  if (!settled) {
    const detail = isPreliminary
      ? "How sure it is will follow in a moment."
      : consistency.gci === null
        ? "No answer checks another yet, so a single slip could change this order."
        : "How sure it is cannot be told from these answers.";
    return { words: "Provisional", tone: "caution", detail };
  }

  const { isSettled, top, answersNeeded } = settled;
  const goal = top === null ? "the order" : top === 1 ? "first place" : `the top ${top}`;
  if (isSettled) {
    return { words: "Settled", tone: "good", detail: `More answers are unlikely to change ${goal}, near-ties aside.` };
  }
  const detail =
    answersNeeded === null
      ? `More answers alone are unlikely to settle ${goal}: it is too close to call.`
      : `Settling ${goal} may take about ${count(Number(answersNeeded.toPrecision(2)), "more answer")}.`;
  return { words: "Not settled", tone: "caution", detail };
}

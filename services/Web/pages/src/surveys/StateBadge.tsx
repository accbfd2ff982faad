import type { Schemas } from "../api/client";

const words = { draft: "Draft", open: "Open", closed: "Closed", deleted: "Deleted" };

export function StateBadge({ state }: { state: Schemas["SurveyState"] }) {
  return <span className={`badge ${{ draft: "caution", open: "good" }[state as string] ?? ""}`}>{words[state]}</span>;
}

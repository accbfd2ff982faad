import { Select } from "../ui/Field";
import type { Report } from "./upload";

type Column = Report["file"]["columns"][number];

type Props = {
  /** With the roles that they had when the file was last read. */
  columns: Column[];
  /** Each like ratio=3, or ratio= for a role that no column is to have. */
  assigned: string[];
  onAssigned: (assigned: string[]) => void;
};

const roles: [string, string][] = [
  ["", "Not read"],
  ["a", "First item"],
  ["b", "Second item"],
  ["ratio", "Ratio or slider value"],
  ["choice", "Which of the two won"],
  ["multiplier", "By how many times"],
  ["winner", "Winner"],
  ["loser", "Loser"],
  ["tie", "Whether it is a tie"],
  ["won_a", "1 if the first item won"],
  ["won_b", "1 if the second item won"],
  ["score_a", "First item's score"],
  ["score_b", "Second item's score"],
  ["count", "Number of votes"],
  ["criterion", "Criterion"],
  ["expert", "Expert"],
  ["group", "Expert's group"],
  ["weight", "Expert's weight"],
  ["excluded", "Whether the expert is left out"],
  ["valid", "Whether the row counts"],
];

const mostColumns = 100;

export function Columns({ columns, assigned, onAssigned }: Props) {
  const given = new Map(assigned.map((one) => one.split("=") as [role: string, column: string]));
  const roleOf = ({ number, role }: Column) =>
    [...given].find(([, column]) => column === `${number}`)?.[0] ?? (role && !given.has(role) ? role : "");

  function assign(column: Column, role: string) {
    const next = new Map(given).set(roleOf(column), "").set(role, `${column.number}`);
    next.delete("");
    onAssigned([...next].map((assignment) => assignment.join("=")));
  }

  return (
    <fieldset className="field">
      <legend>What does each column hold?</legend>
      <p className="hint">An answer is two items with a ratio or with which won; or a winner and a loser.</p>
      <div className="columns narrow">
        {columns
          .filter(({ role }) => role !== "pair")
          .slice(0, mostColumns)
          .map((column) => (
            <Select
              key={column.number}
              label={column.title || `Column ${column.number}`}
              value={roleOf(column)}
              onValue={(role) => assign(column, role)}
              options={roles}
            />
          ))}
      </div>
    </fieldset>
  );
}

import { Select } from "../ui/Field";

type Props = {
  wordings: string[];
  /** Each like Much more {item}=5. */
  given: string[];
  onGiven: (given: string[]) => void;
};

const steps = [2, 3, 4, 5, 6, 7, 8, 9];

/** Asks once what each answer in words stands for. */
export function Meanings({ wordings, given, onGiven }: Props) {
  const isOf = (wording: string) => (one: string) => one.slice(0, one.lastIndexOf("=")) === wording;
  return (
    <fieldset className="field">
      <legend>What does each answer mean?</legend>
      <p className="hint">For words that say only how strongly, and not which way, choose the first item.</p>
      <div className="columns narrow">
        {wordings.map((wording) => (
          <Select
            key={wording}
            label={wording.replaceAll("{item}", "[an item]").replaceAll("{other}", "[the other]")}
            value={given.find(isOf(wording))?.slice(wording.length + 1) ?? ""}
            onValue={(ratio) =>
              onGiven([...given.filter((one) => !isOf(wording)(one)), ...(ratio ? [`${wording}=${ratio}`] : [])])
            }
            options={meaningsOf(wording)}
          />
        ))}
      </div>
    </fieldset>
  );
}

function meaningsOf(wording: string): [string, string][] {
  const [one, other] = wording.includes("{item}") ? ["That item", "The other"] : ["The first item", "The second item"];
  return [
    ["", "Choose…"],
    ["1", "They matter equally"],
    ...steps.map((step): [string, string] => [`${step}`, `${one}, ${step} times as much`]),
    ...steps.map((step): [string, string] => [`1/${step}`, `${other}, ${step} times as much`]),
    ["skip", "No answer"],
  ];
}

import { type ComponentProps, useState } from "react";
import { Field } from "../ui/Field";

type Props = Omit<ComponentProps<"input">, "value"> & {
  label: string;
  hint?: string;
  value: string;
  onValue: (value: string) => void;
};

/** A field that reports its text only when the typing is over, since each change has the file read again. */
export function SettledField({ value, onValue, ...field }: Props) {
  const [typed, setTyped] = useState<string>();
  function settle() {
    typed === undefined || typed.trim() === value || onValue(typed.trim());
    setTyped(undefined);
  }
  return (
    <Field
      {...field}
      value={typed ?? value}
      onValue={setTyped}
      onBlur={settle}
      onKeyDown={(event) => event.key === "Enter" && settle()}
    />
  );
}

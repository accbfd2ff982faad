import type { ClipboardEvent, KeyboardEvent, ReactNode } from "react";
import { Field } from "../ui/Field";

type Props = {
  label: string;
  hint: ReactNode;
  placeholder?: string;
  rows: number;
  required?: boolean;
  value: string;
  onValue: (value: string) => void;
  /** Takes the lines away, to be shown as rows. */
  onLines: (text: string) => void;
};

/** A text area whose lines become rows as soon as they are pasted, or ended with Enter. */
export function LinesField({ onLines, ...field }: Props) {
  const commit = (text: string) => {
    onLines(text);
    field.onValue("");
  };
  return (
    <Field
      {...field}
      onPaste={(event: ClipboardEvent) => {
        const text = event.clipboardData.getData("text/plain");
        if (/[\t\n]/.test(text.trim())) {
          event.preventDefault();
          commit(field.value.trim() ? `${field.value}\n${text}` : text);
        }
      }}
      onKeyDown={(event: KeyboardEvent) => {
        if (event.key === "Enter" && !event.nativeEvent.isComposing) {
          event.preventDefault();
          commit(field.value);
        }
      }}
    />
  );
}

import { type ComponentProps, useId } from "react";

type Props = { label: string; hint?: string } & (
  | ({ rows?: undefined } & ComponentProps<"input">)
  | ({ rows: number } & ComponentProps<"textarea">)
);

/** A labelled input or, with rows, a text area. */
export function Field({ label, hint, ...control }: Props) {
  const id = useId();
  const links = { id, "aria-describedby": hint && `${id}-hint` };
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      {control.rows === undefined ? <input {...links} {...control} /> : <textarea {...links} {...control} />}
      {hint && (
        <p className="hint" id={`${id}-hint`}>
          {hint}
        </p>
      )}
    </div>
  );
}

import type { ReactNode } from "react";

type Props = {
  heading: string;
  /** What the literature calls it. */
  term?: string;
  hint?: ReactNode;
  aside?: ReactNode;
  children?: ReactNode;
};

export function Section({ heading, term, hint, aside, children }: Props) {
  return (
    <section className="card stack">
      <div>
        <div className="spread">
          <h2>
            {heading} {term && <span className="term">{term}</span>}
          </h2>
          {aside}
        </div>
        {hint && <p className="hint">{hint}</p>}
      </div>
      {children}
    </section>
  );
}

import type { ReactNode } from "react";

export function Loading() {
  return (
    <p className="loading" role="status">
      Loading…
    </p>
  );
}

export function Failure({ error }: { error: Error | null }) {
  return (
    error && (
      <p className="notice bad" role="alert">
        {error.message}
      </p>
    )
  );
}

/** A page, or the main part of one, with nothing to show but why. */
export function Message({ heading, children }: { heading: string; children: ReactNode }) {
  return (
    <section className="card message">
      <h1>{heading}</h1>
      {children}
    </section>
  );
}

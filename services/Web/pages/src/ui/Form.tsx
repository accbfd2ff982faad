import { type ReactNode, useState } from "react";
import { Failure } from "./Notices";

type Props = {
  action: string;
  onSubmit: () => Promise<unknown>;
  /** Said once it has worked, until something is changed again. */
  done?: string;
  isDangerous?: boolean;
  /** Whether something else on the page is the main thing to do. */
  isSecondary?: boolean;
  /** Further buttons. */
  beside?: ReactNode;
  children?: ReactNode;
};

/** Sends itself once at a time, and keeps what was typed if that fails. */
export function Form({ action, onSubmit, done, isDangerous, isSecondary, beside, children }: Props) {
  const [outcome, setOutcome] = useState<"pending" | "done" | Error>();
  return (
    <form
      className="stack"
      onChange={() => outcome === "done" && setOutcome(undefined)}
      onSubmit={(event) => {
        event.preventDefault();
        event.stopPropagation();
        if (outcome !== "pending") {
          setOutcome("pending");
          onSubmit().then(() => setOutcome("done"), setOutcome);
        }
      }}
    >
      {children}
      <Failure error={outcome instanceof Error ? outcome : null} />
      <div className="row">
        <button
          type="submit"
          className={`button ${isDangerous ? "danger" : isSecondary ? "" : "primary"}`}
          aria-disabled={outcome === "pending"}
        >
          {action}
        </button>
        {beside}
        <span className="hint" role="status">
          {outcome === "done" && done}
        </span>
      </div>
    </form>
  );
}

import { type ReactNode, useState } from "react";
import { Dialog } from "./Dialog";
import { Form } from "./Form";
import { Failure } from "./Notices";

type Props = {
  label: string;
  /** What it acts on, for those who hear the button out of its row. */
  subject?: string;
  look?: "primary" | "quiet";
  onAct: () => Promise<unknown>;
};

/** A button that does something on the server, and says why if it could not. */
export function Action({ label, subject, look, onAct }: Props) {
  const [outcome, setOutcome] = useState<"pending" | Error>();
  function act() {
    if (outcome !== "pending") {
      setOutcome("pending");
      onAct().then(() => setOutcome(undefined), setOutcome);
    }
  }
  return (
    <>
      <button
        type="button"
        className={`button ${look ?? ""}`}
        aria-label={subject && `${label}: ${subject}`}
        aria-disabled={outcome === "pending"}
        onClick={act}
      >
        {label}
      </button>
      <Failure error={outcome instanceof Error ? outcome : null} />
    </>
  );
}

/** The same for what cannot be undone. It first says what will happen. */
export function Confirm({ heading, onAct, children, ...button }: Props & { heading: string; children: ReactNode }) {
  return (
    <Dialog {...button} heading={heading}>
      {(close) => (
        <Form
          action={button.label}
          isDangerous
          onSubmit={() => onAct().then(close)}
          beside={
            <button type="button" className="button" onClick={close}>
              Cancel
            </button>
          }
        >
          {children}
        </Form>
      )}
    </Dialog>
  );
}

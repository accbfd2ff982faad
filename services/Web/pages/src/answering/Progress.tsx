import { Check, CloudOff, Ellipsis } from "lucide-react";
import type { Answer } from "./responses";
import { sentenceOf } from "./sentences";
import { strings } from "./strings";

type ProgressProps = { title: string; done: number; suggested: number; onReview?: () => void };

export function Progress({ title, done, suggested, onReview }: ProgressProps) {
  return (
    <header className="progress">
      <h1 className="subject">{title}</h1>
      <progress value={done} max={suggested} aria-label={strings.progressLabel} />
      <div className="spread">
        <span className="hint">{strings.progress(done, suggested)}</span>
        {done > 0 && onReview && (
          <button type="button" className="button quiet" onClick={onReview}>
            {strings.toReview}
          </button>
        )}
      </div>
    </header>
  );
}

type ReceiptProps = { last: Answer | undefined; status: "sending" | "saved" | "notSent"; onUndo: () => void };

/** Reads the last answer back as a sentence. */
export function Receipt({ last, status, onUndo }: ReceiptProps) {
  return (
    <div className="receipt" role="status">
      {last && (
        <p>
          {
            {
              sending: <Ellipsis size={18} />,
              saved: <Check size={18} />,
              notSent: <CloudOff size={18} className="unsent" />,
            }[status]
          }
          <span>
            {status !== "sending" && (
              <strong className={status === "saved" ? "unseen" : "unsent"}>{strings[status]}: </strong>
            )}
            {sentenceOf(last)}
          </span>
          <button type="button" className="button quiet" onClick={onUndo}>
            {strings.undo}
          </button>
        </p>
      )}
    </div>
  );
}

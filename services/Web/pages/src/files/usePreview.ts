import { useEffect, useState } from "react";
import type { Known } from "./Reading";
import { FileError, type Progress, type Query, type Report, upload } from "./upload";

type Outcome = { report?: Report; error?: Error; progress?: Progress };

/** Has the file read again whenever the choices change. The last outcome stays up meanwhile, marked by progress. */
export function usePreview(file: File, query: Query, surveyId?: string) {
  const [outcome, setOutcome] = useState<Outcome>({ progress: { doing: "Uploading" } });
  const [known, setKnown] = useState<Known>({ asked: [], columns: [], sheets: [] });

  useEffect(() => {
    const attempt = new AbortController();
    const onProgress = (progress: Progress) => setOutcome((before) => ({ ...before, progress }));
    function finish(next: Outcome) {
      if (!attempt.signal.aborted) {
        setOutcome(next);
        setKnown((before) => learn(before, next));
      }
    }
    upload({ file, query, surveyId, isPreview: true, signal: attempt.signal, onProgress }).then(
      (report) => finish({ report }),
      (error) => finish({ error }),
    );
    return () => attempt.abort();
  }, [file, query, surveyId]);

  return { ...outcome, known };
}

function learn(known: Known, { report, error }: Outcome): Known {
  if (report) {
    const { shape, columns, warnings } = report.file;
    return {
      ...known,
      shape,
      columns,
      isCodePage: known.isCodePage || warnings.some((warning) => warning.includes("Windows-1252")),
    };
  }
  const { setting, choices = [], roles = [] } = error instanceof FileError ? error.problem : {};
  const titled = choices.map((title, place) => ({ number: place + 1, title, role: roles[place] || null }));
  return {
    ...known,
    asked: setting ? [...known.asked, setting] : known.asked,
    columns: setting === "columns" ? titled : known.columns,
    sheets: setting === "parts" && choices.length > 0 ? choices : known.sheets,
  };
}

import { useEffect, useState } from "react";
import type { Known } from "./Reading";
import { areaOf, type Block, placeOf } from "./ranges";
import { FileError, type Progress, type Query, type Report, upload } from "./upload";

type Outcome = { report?: Report; error?: Error; progress?: Progress };

/** Has the file read again whenever the choices change. The last outcome stays up meanwhile, marked by progress. */
export function usePreview(file: File, query: Query, surveyId?: string) {
  const [outcome, setOutcome] = useState<Outcome>({ progress: { doing: "Uploading" } });
  const [known, setKnown] = useState<Known>({ asked: [], columns: [], sheets: [], wordings: [], blocks: [] });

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
      blocks: updated(known.blocks, report.file),
      isCodePage: known.isCodePage || warnings.some((warning) => warning.includes("is not UTF-8")),
    };
  }
  const problem = error instanceof FileError ? error.problem : {};
  const { setting, choices = [], roles = [] } = problem;
  const titled = choices.map((title, place) => ({ number: place + 1, title, role: roles[place] || null }));
  return {
    ...known,
    asked: setting ? [...known.asked, setting] : known.asked,
    columns: roles.length > 0 ? titled : known.columns,
    sheets: setting === "parts" && choices.length > 0 ? choices : known.sheets,
    wordings: setting === "meanings" ? [...new Set([...known.wordings, ...choices])] : known.wordings,
    blocks: updated(known.blocks, problem),
  };
}

/** Once ranges are chosen, the server reports only those. The others are kept, so that they can be chosen again. */
function updated(
  earlier: Block[],
  { blocks = [], passedOver = [] }: Partial<Record<"blocks" | "passedOver", Block[]>>,
) {
  const all = [...new Map([...earlier, ...blocks, ...passedOver].map((block) => [placeOf(block), block])).values()];
  const order = (block: Block) => areaOf(block.range) ?? { top: 0, left: 0 };
  const sheets = all.map((block) => block.sheet);
  return all.sort(
    (a, b) =>
      sheets.indexOf(a.sheet) - sheets.indexOf(b.sheet) || order(a).top - order(b).top || order(a).left - order(b).left,
  );
}

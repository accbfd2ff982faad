import { ApiError, type Schemas } from "../api/client";
import type { paths } from "../api/schema.gen";

export type Report = Schemas["ImportReport"];
export type Query = NonNullable<paths["/api/v1/surveys/imports"]["post"]["parameters"]["query"]>;
type CellsQuery = NonNullable<paths["/api/v1/surveys/imports/cells"]["post"]["parameters"]["query"]>;
export type Progress = { doing: "Uploading" | "Reading" | "Storing"; share?: number };

/** A file that cannot be read as it stands, with what would settle it if it is only ambiguous. */
export class FileError extends ApiError {
  constructor(
    status: number,
    readonly problem: Partial<Schemas["FileProblem"]>,
  ) {
    super(status, problem.detail || `The server replied with error ${status}.`);
  }
}

type Upload = {
  file: Blob;
  query: Query;
  surveyId?: string;
  isPreview?: boolean;
  signal?: AbortSignal;
  onProgress: (progress: Progress) => void;
};

/** Through XMLHttpRequest, since fetch does not tell how much has been sent. */
export function upload({ file, query, surveyId, isPreview, signal, onProgress }: Upload): Promise<Report> {
  const path = `/api/v1/surveys/${surveyId ? `${surveyId}/` : ""}imports${isPreview ? "/preview" : ""}`;
  const request = new XMLHttpRequest();
  request.open("POST", `${path}?${search(query)}`);
  request.setRequestHeader("X-Requested-With", "fetch");
  request.setRequestHeader("Content-Type", "application/octet-stream");
  request.setRequestHeader("Accept", "text/event-stream");
  request.upload.onprogress = ({ loaded, total }) =>
    onProgress(loaded < total ? { doing: "Uploading", share: loaded / total } : { doing: "Reading" });
  request.onprogress = () => {
    const stored = lastEvent<{ done: number; total: number }>(request.responseText, "progress");
    stored && onProgress({ doing: "Storing", share: stored.done / stored.total });
  };
  signal?.addEventListener("abort", () => request.abort());

  onProgress({ doing: "Uploading", share: 0 });
  return new Promise((resolve, reject) => {
    request.onloadend = () => {
      const report = lastEvent<Report>(request.responseText, "report");
      report ? resolve(report) : reject(failureOf(request));
    };
    request.send(file);
  });
}

export async function readCells(file: Blob, query: CellsQuery, signal: AbortSignal): Promise<Schemas["SheetView"]> {
  const reply = await fetch(`/api/v1/surveys/imports/cells?${search(query)}`, {
    method: "POST",
    headers: { "X-Requested-With": "fetch", "Content-Type": "application/octet-stream" },
    body: file,
    signal,
  });
  if (!reply.ok) {
    throw new FileError(reply.status, await reply.json().catch(() => ({})));
  }
  return reply.json();
}

function search(query: Query | CellsQuery): URLSearchParams {
  return new URLSearchParams(
    Object.entries(query).flatMap(([name, value]) => [value ?? []].flat().map((one) => [name, `${one}`])),
  );
}

function lastEvent<T>(stream: string, name: string): T | undefined {
  const data = [...stream.matchAll(/event: (\w+)\ndata: ([^\n]*)\n\n/g)].filter((event) => event[1] === name).pop();
  return data?.[2] === undefined ? undefined : JSON.parse(data[2]);
}

function failureOf(request: XMLHttpRequest): ApiError {
  const isProblem = request.getResponseHeader("Content-Type")?.startsWith("application/problem+json");
  return request.status >= 400
    ? new FileError(request.status, isProblem ? JSON.parse(request.responseText) : {})
    : new ApiError(0, "The upload was cut short. The file may have changed or be too large; it is safe to try again.");
}

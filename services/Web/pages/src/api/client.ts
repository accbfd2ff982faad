import createClient from "openapi-fetch";
import type { components, paths } from "./schema.gen";

export type Schemas = components["schemas"];

/** The secret in the link that opened this page. Organisers have none: a cookie speaks for them. */
export const linkToken = /^#[\w-]+$/.test(window.location.hash) ? window.location.hash.slice(1) : "";

export const api = createClient<paths>({
  baseUrl: window.location.origin,
  headers: {
    // The server honours the cookie on a write only with this header, which no other site can send.
    "X-Requested-With": "fetch",
    ...(linkToken && { Authorization: `Bearer ${linkToken}` }),
  },
  fetch: (request) => fetch(request).catch(() => Promise.reject(new ApiError(0, "Steelyard cannot be reached."))),
});

export class ApiError extends Error {
  constructor(
    /** 0 when no reply came. */
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

export function statusOf(error: unknown): number {
  return error instanceof ApiError ? error.status : 0;
}

/** Whether the same request may succeed later. */
export function isPassing(error: unknown): boolean {
  return [0, 408, 429].includes(statusOf(error)) || statusOf(error) >= 500;
}

export function isRefusal(error: unknown): boolean {
  return [401, 403, 404].includes(statusOf(error));
}

/** The options that address a route under one survey. */
export function at(surveyId: string) {
  return { params: { path: { surveyId } } };
}

/** The options that send a file as the whole body. */
export function asFile(file: Blob) {
  return { body: "", bodySerializer: () => file, headers: { "Content-Type": "application/octet-stream" } };
}

type Reply<T> = { data?: T; error?: { detail?: string | null }; response: Response };

/** The body of a reply, or an ApiError with the server's explanation. */
export async function body<T>(request: Promise<Reply<T>>): Promise<T> {
  const { data, error, response } = await request;
  if (!response.ok) {
    throw new ApiError(response.status, error?.detail || `The server replied with error ${response.status}.`);
  }
  return data as T;
}

/** Reads every page of a list, or as many as it takes to have `most` entries. */
export async function allOf<T>(
  read: (query: { offset: number; limit: number }) => Promise<Reply<{ entries: T[]; total: number }>>,
  most = Number.POSITIVE_INFINITY,
): Promise<T[]> {
  const entries: T[] = [];
  for (;;) {
    const page = await body(read({ offset: entries.length, limit: 1000 }));
    entries.push(...page.entries);
    if (entries.length >= Math.min(page.total, most) || page.entries.length === 0) {
      return entries;
    }
  }
}

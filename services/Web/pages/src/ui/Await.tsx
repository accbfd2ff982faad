import type { UseQueryResult } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { Failure, Loading } from "./Notices";

/** Shows what a query has found. What was found before stays up while a later fetch fails. */
export function Await<T>({ query, children }: { query: UseQueryResult<T>; children: (data: T) => ReactNode }) {
  if (query.data !== undefined) {
    return children(query.data);
  }
  return query.error ? (
    <div className="stack">
      <Failure error={query.error} />
      <button type="button" className="button" onClick={() => query.refetch()}>
        Try again
      </button>
    </div>
  ) : (
    <Loading />
  );
}

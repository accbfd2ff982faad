import type { ReactNode } from "react";
import { Failure } from "./Notices";

type Props = {
  action: string;
  request: { isPending: boolean; error: Error | null };
  onSubmit: () => void;
  children: ReactNode;
};

export function Form({ action, request, onSubmit, children }: Props) {
  return (
    <form
      className="stack"
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit();
      }}
    >
      {children}
      <Failure error={request.error} />
      <button type="submit" className="button primary" disabled={request.isPending}>
        {action}
      </button>
    </form>
  );
}

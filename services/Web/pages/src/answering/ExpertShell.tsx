import type { ReactNode } from "react";
import { strings } from "./strings";
import "./answering.css";

/** An expert came for one thing, so their pages have no masthead to take up a phone's screen. */
export function ExpertShell({ title = strings.pageTitle, children }: { title?: string; children: ReactNode }) {
  return (
    <main className="page expert" lang={strings.language}>
      <title>{title}</title>
      {children}
    </main>
  );
}

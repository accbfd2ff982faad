import { useLocation } from "wouter";
import { OrganiserShell } from "../accounts/OrganiserShell";
import { Import } from "./Import";

export function ImportPage() {
  const [, navigate] = useLocation();
  return (
    <OrganiserShell title="Import a file">
      <div>
        <h1>Import a file</h1>
        <p className="hint">
          Make a survey from answers that you already have, or restore an archive. You see what was understood before
          anything is stored.
        </p>
      </div>
      <div className="card stack">
        <Import onImported={({ survey }) => navigate(`/surveys/${survey}`)} />
      </div>
    </OrganiserShell>
  );
}

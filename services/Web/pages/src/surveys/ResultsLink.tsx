import { useQueryClient } from "@tanstack/react-query";
import { useState } from "react";
import { api, body, type Schemas } from "../api/client";
import { SecretLink } from "./SecretLink";

export function ResultsLink({ survey }: { survey: Schemas["SurveyView"] }) {
  const queries = useQueryClient();
  const [link, setLink] = useState<string>();
  const route = "/api/v1/surveys/{surveyId}/results-link";
  const params = { path: { surveyId: survey.id } };

  function changed(newLink?: string) {
    setLink(newLink);
    return queries.invalidateQueries({ queryKey: ["survey", survey.id] });
  }

  return (
    <section className="card stack">
      <h2>Share the results</h2>
      <p className="hint">
        Anyone with this link can watch the ranking. Experts who see it may be swayed, so share it with them last.
      </p>
      <SecretLink
        label="Results link"
        exists={survey.hasResultsLink}
        link={link}
        make={async () => changed((await body(api.POST(route, { params }))).link)}
        revoke={() => body(api.DELETE(route, { params })).then(() => changed())}
      />
    </section>
  );
}

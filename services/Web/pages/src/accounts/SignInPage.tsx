import { useQueryClient } from "@tanstack/react-query";
import { api, body } from "../api/client";
import { AccountForm } from "./AccountForm";

export function SignInPage() {
  const queries = useQueryClient();
  return (
    <AccountForm
      heading="Sign in"
      action="Sign in"
      send={async (credentials) => {
        await body(api.POST("/api/v1/session", { body: credentials }));
        await queries.resetQueries();
      }}
    />
  );
}

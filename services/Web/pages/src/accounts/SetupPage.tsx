import { api, body, linkToken } from "../api/client";
import { AccountForm } from "./AccountForm";

export default function SetupPage() {
  return (
    <AccountForm
      heading="Create the first organiser"
      action="Create account"
      isNew
      send={async (credentials) => {
        await body(api.POST("/api/v1/setup", { body: { ...credentials, token: linkToken } }));
        window.location.replace("/");
      }}
    />
  );
}

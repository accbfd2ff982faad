import { queryOptions, useMutation, useQuery } from "@tanstack/react-query";
import type { ComponentProps } from "react";
import { api, body } from "../api/client";
import { Failure } from "../ui/Notices";
import { Shell } from "../ui/Shell";

export const sessionQuery = queryOptions({
  queryKey: ["session"],
  queryFn: () => body(api.GET("/api/v1/session")),
  // So that a page left open asks to sign in again when its session runs out.
  refetchInterval: 60_000,
});

export function OrganiserShell({ children, ...shell }: Omit<ComponentProps<typeof Shell>, "account">) {
  const session = useQuery(sessionQuery);
  const signOut = useMutation({
    mutationFn: () => body(api.DELETE("/api/v1/session")),
    onSuccess: () => window.location.assign("/"),
  });
  const account = (
    <div className="account">
      <span className="hint">{session.data?.email}</span>
      <button type="button" className="button quiet" onClick={() => signOut.mutate()}>
        Sign out
      </button>
    </div>
  );
  return (
    <Shell {...shell} account={account}>
      <Failure error={signOut.error} />
      {children}
    </Shell>
  );
}

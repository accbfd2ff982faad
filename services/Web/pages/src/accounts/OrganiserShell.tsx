import { queryOptions, useQuery } from "@tanstack/react-query";
import type { ComponentProps } from "react";
import { Link } from "wouter";
import { api, body } from "../api/client";
import { Action } from "../ui/Action";
import { Shell } from "../ui/Shell";

export const sessionQuery = queryOptions({
  queryKey: ["session"],
  queryFn: () => body(api.GET("/api/v1/session")),
  staleTime: 60_000,
  // So that a page left open asks to sign in again when its session runs out.
  refetchInterval: 60_000,
});

export function useSession() {
  return useQuery(sessionQuery).data ?? { email: null, canMail: false, signOn: null, hasPassword: false };
}

export function OrganiserShell({ children, ...shell }: Omit<ComponentProps<typeof Shell>, "account">) {
  const signOut = () => body(api.DELETE("/api/v1/session")).then(() => window.location.assign("/"));
  const account = (
    <nav className="row account" aria-label="Main">
      <Link href="~/" className="button quiet">
        Surveys
      </Link>
      <Link href="~/account" className="button quiet">
        Account
      </Link>
      <Action label="Sign out" look="quiet" onAct={signOut} />
    </nav>
  );
  return (
    <Shell {...shell} account={account}>
      {children}
    </Shell>
  );
}

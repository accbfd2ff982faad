import { useSession } from "./OrganiserShell";

const refusals = new Map([
  ["not-allowed", "Your account is not among those that may organise surveys here. Ask whoever runs Steelyard."],
  ["unverified", "The provider did not vouch for an email address of yours. Verify it there, and try again."],
  ["taken", "Your address belongs to somebody else's account here. Ask whoever runs Steelyard to remove that one."],
  ["unreachable", "The provider cannot be reached just now. Try again in a moment."],
  ["failed", "Signing in was cancelled, or did not work. Try again."],
]);

/** The way in through the organisation's provider, if the operator has set one. */
export function SignOn() {
  const { signOn } = useSession();
  const refusal = refusals.get(new URLSearchParams(window.location.search).get("sign-on") ?? "");
  const query = new URLSearchParams({ returnTo: window.location.pathname });
  return (
    signOn && (
      <>
        {refusal && (
          <p className="notice bad" role="alert">
            {refusal}
          </p>
        )}
        <a className="button primary sign-on" href={`/api/v1/session/sign-on?${query}`}>
          Sign in with {signOn}
        </a>
      </>
    )
  );
}

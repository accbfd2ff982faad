// A real OpenID Connect provider on loopback, for the service tests: node provider.js PORT REDIRECT_URI...
// Its sign-in page believes whatever is typed. The package's own page would fetch a font from another host.
import { text } from "node:stream/consumers";
import Provider from "oidc-provider";

const [port, ...redirects] = process.argv.slice(2);
const people = new Map();
const provider = new Provider(`http://localhost:${port}`, {
  clients: [
    {
      client_id: "steelyard",
      client_secret: "the tests' secret",
      redirect_uris: redirects,
      token_endpoint_auth_method: "client_secret_post",
    },
  ],
  claims: { openid: ["sub"], email: ["email", "email_verified"], groups: ["groups"] },
  cookies: { keys: ["the tests' key"] },
  features: { devInteractions: { enabled: false } },
  findAccount: (_, accountId) => ({ accountId, claims: () => people.get(accountId) }),
});

provider.use(async (context, next) => {
  const { path, method, req, res } = context;
  if (!path.startsWith("/interaction/")) {
    return next();
  }
  if (method === "GET") {
    context.body = `<!doctype html><link rel="icon" href="/none"><form method="post">
      <input name="claims" aria-label="Claims"><button>Continue</button></form>`;
    return;
  }

  const claims = JSON.parse(new URLSearchParams(await text(req)).get("claims"));
  const grant = new provider.Grant({ accountId: claims.sub, clientId: "steelyard" });
  grant.addOIDCScope((await provider.interactionDetails(req, res)).params.scope);
  people.set(claims.sub, claims);
  const result = claims.sub
    ? { login: { accountId: claims.sub }, consent: { grantId: await grant.save() } }
    : { error: "access_denied" };
  context.redirect(await provider.interactionResult(req, res, result));
});

provider.listen(Number(port), "127.0.0.1", () => console.log("Listening"));

import { generateKeyPairSync } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import Provider from "oidc-provider";
import { freePort, LOOPBACK } from "@/bin/process/ports";

const CLIENT = { client_id: "paperstreet", client_secret: "a secret with + and %" };

/** The library's own page loads a font from the internet. */
const LOGIN_PAGE = `<!doctype html><title>School</title>
  <form method="post"><label>School address <input name="email"></label><button>Log in</button></form>`;

function claimsOf(email: string) {
  const [name] = email.split("@");
  return { sub: email, email, name: `Pupil ${name}`, email_verified: name !== "unverified" };
}

/** A real OpenID Connect server on loopback, which takes any address as a login. It starts stopped. */
export async function schoolProvider(redirectUri: string) {
  const port = await freePort();
  const issuer = `http://${LOOPBACK}:${port}`;
  const { privateKey } = generateKeyPairSync("rsa", { modulusLength: 2048 });
  const provider = new Provider(issuer, {
    clients: [{ ...CLIENT, redirect_uris: [redirectUri] }],
    jwks: { keys: [privateKey.export({ format: "jwk" })] },
    cookies: { keys: ["for tests"] },
    pkce: { required: () => true },
    claims: { email: ["email", "email_verified"], profile: ["name"] },
    features: { devInteractions: { enabled: false } },
    ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
    findAccount: (_, email) => ({ accountId: email, claims: () => claimsOf(email) }),
  });

  async function logIn(request, response) {
    if (request.method === "GET")
      return response.setHeader("content-type", "text/html").end(LOGIN_PAGE);
    const accountId = new URLSearchParams(await text(request)).get("email");
    if (!accountId)
      return provider.interactionFinished(request, response, { error: "access_denied" });
    const grant = new provider.Grant({ accountId, clientId: CLIENT.client_id });
    grant.addOIDCScope("openid email profile");
    const result = { login: { accountId }, consent: { grantId: await grant.save() } };
    return provider.interactionFinished(request, response, result);
  }
  const serve = provider.callback();
  const server = createServer((request, response) => {
    void (request.url.startsWith("/interaction/") ? logIn : serve)(request, response);
  });

  return {
    env: {
      OIDC_ISSUER: issuer,
      OIDC_CLIENT_ID: CLIENT.client_id,
      OIDC_CLIENT_SECRET: CLIENT.client_secret,
      OIDC_NAME: "School ID",
    },
    start: () => once(server.listen(port, LOOPBACK), "listening"),
    stop: () => new Promise((resolve) => server.close(resolve).closeAllConnections()),
  };
}

import { once } from "node:events";
import { createServer } from "node:https";
import { connect } from "node:net";
import { pipeline } from "node:stream";
import { text } from "node:stream/consumers";
import { createServer as createTlsServer } from "node:tls";
import { exportJWK, generateKeyPair, SignJWT } from "jose";
import { LOOPBACK } from "@/bin/process/ports";
import { selfSigned } from "./certificate";
import { succeeded } from "./player";

/** Only a test's proxy knows this name. */
const HOST = "outside.test";

async function listening(server) {
  await once(server.listen(0, LOOPBACK), "listening");
  return `https://${HOST}:${server.address().port}`;
}

/** The Yahoo stand-in and a small identity provider, over HTTPS with a certificate of their own. */
export async function startOutsideServices(yahoo) {
  const certificate = selfSigned(HOST);
  const prices = createTlsServer(certificate, (socket) =>
    pipeline(socket, connect(Number(new URL(yahoo.url).port), LOOPBACK), socket, () => undefined),
  );
  const { publicKey, privateKey } = await generateKeyPair("RS256");
  const answers = {
    "/.well-known/openid-configuration": () => ({
      issuer,
      authorization_endpoint: `${issuer}/authorize`,
      token_endpoint: `${issuer}/token`,
      jwks_uri: `${issuer}/keys`,
    }),
    "/keys": async () => ({ keys: [await exportJWK(publicKey)] }),
    // The code is the nonce, or the error to answer with.
    "/token": async (code) =>
      code.startsWith("invalid_")
        ? { error: code }
        : {
            access_token: "unused",
            token_type: "bearer",
            id_token: await new SignJWT({ iss: issuer, aud: "id", sub: "ada", nonce: code })
              .setProtectedHeader({ alg: "RS256" })
              .setIssuedAt()
              .setExpirationTime("5m")
              .sign(privateKey),
          },
  };
  const identity = createServer(certificate, (request, response) => {
    void text(request).then(async (form) => {
      const body = await answers[request.url](new URLSearchParams(form).get("code"));
      response.writeHead(body.error ? 400 : 200, { "content-type": "application/json" });
      response.end(JSON.stringify(body));
    });
  });
  const issuer = await listening(identity);
  return {
    cert: certificate.cert,
    env: {
      YAHOO_BASE_URL: await listening(prices),
      OIDC_ISSUER: issuer,
      OIDC_CLIENT_ID: "id",
      OIDC_CLIENT_SECRET: "secret",
    },
    stop() {
      prices.close();
      identity.close().closeAllConnections();
    },
  };
}

/** Leaves for that identity provider and comes back. Answers the page that it ends on. */
export async function roundTrip(client, installUrl, code = undefined) {
  const asked = new URL(succeeded(await client.post("/identity/sign-in", {})).url).searchParams;
  const query = new URLSearchParams({
    state: asked.get("state"),
    code: code ?? asked.get("nonce"),
  });
  const back = await fetch(`${installUrl}/api/identity/callback?${query}`, {
    headers: { cookie: client.cookie() },
    redirect: "manual",
  });
  return back.headers.get("location");
}

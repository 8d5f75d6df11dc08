import { randomBytes } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { ADMIN } from "./admin-account";

export const PASSWORD = "a long enough password";

/**
 * A program that talks to the API and keeps its cookie, as a browser would. While `patient`, it
 * waits out the limit on writes.
 */
export function visitor(
  serverUrl = process.env.TEST_SERVER_URL,
  constantHeaders = {},
  { patient = true } = {},
) {
  let cookie = "";

  async function send(method, path, body?, headers = {}) {
    const raw = body === undefined || typeof body === "string" || body instanceof FormData;
    const response = await fetch(`${serverUrl}/api${path.replace(/^\/api/, "")}`, {
      method,
      headers: {
        ...(cookie && { cookie }),
        ...(body !== undefined &&
          !(body instanceof FormData) && { "content-type": "application/json" }),
        ...constantHeaders,
        ...headers,
      },
      body: raw ? body : JSON.stringify(body),
    });
    cookie = response.headers.getSetCookie()[0]?.split(";")[0] ?? cookie;
    const bytes = Buffer.from(await response.arrayBuffer());
    const isJson = bytes.length > 0 && response.headers.get("content-type")?.includes("json");
    const answer = isJson ? JSON.parse(bytes.toString()) : undefined;
    if (patient && answer?.i18nKey === "error.api.limit.writes") {
      await sleep(Number(response.headers.get("retry-after")) * 1000);
      return send(method, path, body, headers);
    }
    return { status: response.status, headers: response.headers, bytes, body: answer };
  }

  return {
    send,
    cookie: () => cookie,
    get: (path, headers?) => send("GET", path, undefined, headers),
    post: (path, body?, headers?) => send("POST", path, body, headers),
    put: (path, body, headers?) => send("PUT", path, body, headers),
    patch: (path, body, headers?) => send("PATCH", path, body, headers),
    delete: (path, headers?) => send("DELETE", path, undefined, headers),
    upload(path, { name, bytes }, fields = {}) {
      const form = new FormData();
      for (const [field, value] of Object.entries(fields)) form.set(field, String(value));
      form.set("file", new Blob([bytes]), name);
      return send("POST", path, form);
    },
  };
}

/** The body of an answer that set-up relies on. */
export function succeeded(answer) {
  if (answer.status >= 300) throw new Error(`${answer.status}: ${JSON.stringify(answer.body)}`);
  return answer.body;
}

export function newUsername() {
  return `u${randomBytes(6).toString("hex")}`;
}

/** The header by which a request comes from a network that nothing else has used. */
export function fromNewAddress() {
  const [a, b] = [randomBytes(2), randomBytes(2)].map((part) => part.toString("hex"));
  return { "x-forwarded-for": `2001:db8:${a}:${b}::1` };
}

/** A new, signed-in user; `id` and `portfolioId` are theirs. */
export async function signUp(details = {}, serverUrl?) {
  const client = visitor(serverUrl);
  const name = newUsername();
  const form = { id: name, email: `${name}@example.org`, password: PASSWORD, ...details };
  const { id, portfolioId } = succeeded(await client.post("/users", form, fromNewAddress()));
  return { ...client, id, portfolioId };
}

export async function admin(serverUrl?) {
  const client = visitor(serverUrl);
  const { id } = succeeded(await client.post("/users/login", ADMIN));
  return { ...client, id };
}

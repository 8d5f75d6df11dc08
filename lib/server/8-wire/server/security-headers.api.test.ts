import { expect, it } from "vitest";

async function get(path, headers = {}) {
  const answer = await fetch(`${process.env.TEST_SERVER_URL}${path}`, {
    headers,
    redirect: "manual",
  });
  const sent = Object.fromEntries(answer.headers);
  const policy = sent["content-security-policy"];
  return { status: answer.status, sent, policy, text: await answer.text() };
}

const nonceOf = ({ policy }) =>
  /script-src 'nonce-([\w+/=]{24})' 'strict-dynamic';/.exec(policy)[1];

it.each([
  "/",
  "/account",
  "/nowhere",
  "/icon.svg",
  "/_next/static/nothing.js",
  "/api/health",
  "/api/docs",
  "/api/docs/swagger-ui.css",
  "/api/products/stocks.csv",
  "/api/users/me",
  "/api/nowhere",
])("%s cannot be framed or sniffed, and works over plain HTTP", async (path) => {
  const { sent, policy } = await get(path);
  expect(sent).toMatchObject({
    "x-content-type-options": "nosniff",
    "x-frame-options": "DENY",
    "referrer-policy": "same-origin",
  });
  expect(policy).toMatch(/^default-src '(self|none)';.*frame-ancestors 'none'$/);
  expect(policy).not.toMatch(/upgrade-insecure-requests|unsafe-eval|\*/);
  expect(sent).not.toHaveProperty("strict-transport-security");
  expect(sent).not.toHaveProperty("x-powered-by");
});

it.each(["/", "/sign-in", "/stocks/AAPL", "/nowhere"])(
  "every script of %s has a new nonce, which the client cannot choose",
  async (path) => {
    const page = await get(path, { "content-security-policy": "script-src 'nonce-chosen'" });
    const nonces = page.text.match(/<script\b[^>]*>/g).map((tag) => /nonce="(.*?)"/.exec(tag)?.[1]);
    expect(new Set(nonces)).toEqual(new Set([nonceOf(page)]));
    expect(nonceOf(await get(path))).not.toBe(nonceOf(page));
  },
);

it("lets the API's page run this server's files, and nothing inline", async () => {
  const { policy } = await get("/api/docs");
  expect(policy).toContain("script-src 'self'; style-src 'self';");
});

it("lets other sites embed a chart, in which nothing can run", async () => {
  const { status, sent, policy } = await get("/api/charts/stocks/AAPL");
  expect([status, policy]).toEqual([200, "default-src 'none'; sandbox"]);
  expect(sent["x-content-type-options"]).toBe("nosniff");
  expect(sent).not.toHaveProperty("x-frame-options");
  expect(sent).not.toHaveProperty("cross-origin-resource-policy");
});

it("asks for HTTPS once a trusted proxy says that it is in use", async () => {
  const { sent } = await get("/", { "x-forwarded-proto": "https" });
  expect(sent["strict-transport-security"]).toBe("max-age=31536000");
});

import net from "node:net";
import { text } from "node:stream/consumers";
import { expect, it } from "vitest";

function get(path: string): Promise<Response> {
  return fetch(`${process.env.TEST_SERVER_URL}${path}`, { headers: { "accept-encoding": "gzip" } });
}

it("compresses pages and scripts, and not the API", async () => {
  const page = await get("/");
  expect(page.headers.get("content-encoding")).toBe("gzip");

  const scripts = [...(await page.text()).matchAll(/<script src="([^"]+)"/g)];
  const answers = await Promise.all(scripts.map(([, source = ""]) => get(source)));
  expect(answers.map(({ headers }) => headers.get("content-encoding"))).toContain("gzip");

  const list = await get("/api/products/stocks?size=50");
  expect(list.status).toBe(200);
  expect(list.headers.get("content-encoding")).toBeNull();
});

it.each([
  ["GET /api/health HTTP/1.0", /^HTTP\/1.1 200 [^]*"ok"/],
  ["HEAD /api/health HTTP/1.0", /^HTTP\/1.1 200 [^]*\r\n\r\n$/],
  ["GET /api/markets HTTP/1.0\r\nHost: no host at all", /^HTTP\/1.1 200 /],
  ["GET /api/users/%2e%2e/markets HTTP/1.0", /^HTTP\/1.1 200 [^]*"EUROPE"/],
  ["GET /api/markets/?size=1 HTTP/1.0", /^HTTP\/1.1 308 [^]*location: \/api\/markets\?size=1\r/],
  ["GET /api//markets HTTP/1.0", /^HTTP\/1.1 308 [^]*location: \/api\/markets\r/i],
  ["TRACE /api/markets HTTP/1.0", /^HTTP\/1.1 405 [^]*allow: GET, HEAD[^]*method.not.allowed/],
])("answers %j, which no browser would send", async (head, expected) => {
  const { port, hostname } = new URL(process.env.TEST_SERVER_URL);
  const socket = net.connect(Number(port), hostname);
  socket.write(`${head}\r\n\r\n`);
  expect(await text(socket)).toMatch(expected);
});

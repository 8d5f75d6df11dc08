import { readFileSync } from "node:fs";
import path from "node:path";
import sharp from "sharp";
import { expect } from "vitest";
import { signUp, succeeded } from "@/test/player";

async function fetchText(address, type) {
  const response = await fetch(address);
  expect([String(address), response.status]).toEqual([String(address), 200]);
  expect(response.headers.get("content-type")).toContain(type);
  return response.text();
}

function linked(text, pattern, base) {
  const addresses = [...text.matchAll(pattern)].map((match) => new URL(match[1], base));
  expect(addresses.length, String(pattern)).toBeGreaterThan(0);
  return addresses;
}

/** Fetches a page with its scripts and styles, and answers the styles. */
async function loadPage(address) {
  const page = await fetchText(address, "text/html");
  for (const script of linked(page, /<script[^>]* src="([^"]+)"/g, address)) {
    await fetchText(script, "javascript");
  }
  const sheets = linked(page, /<link rel="stylesheet" href="([^"]+)"/g, address);
  return Promise.all(sheets.map(async (url) => ({ url, text: await fetchText(url, "text/css") })));
}

async function expectPages(url) {
  const sheets = await loadPage(`${url}/`);
  // Tailwind writes this rule only if it found the sources that use it.
  expect(sheets.map(({ text }) => text).join("")).toContain(".text-muted{");
  const fonts = sheets.find(({ text }) => text.includes(".woff2"));
  await fetchText(linked(fonts.text, /url\(([^)]+\.woff2[^)]*)\)/g, fonts.url)[0], "font/woff2");
  await loadPage(`${url}/api/docs`);
}

async function expectPicture(user) {
  const create = { width: 64, height: 64, channels: 3, background: "teal" } as const;
  const bytes = await sharp({ create }).png().toBuffer();
  const { id } = succeeded(await user.upload("/images/users", { name: "me.png", bytes }));
  const picture = await user.get(`/images/users/${id}`);
  expect((await sharp(picture.bytes).metadata()).width).toBeGreaterThan(0);
}

/** Uses all that an install could break, then stops it and looks for what is left. */
export async function playAndStop(operator, server) {
  await expectPages(server.url);
  const user = await signUp({}, server.url);
  await expectPicture(user);
  succeeded(await user.post("/actions/transactions", { type: "BUY", ticker: "KO", quantity: 3 }));

  const { token } = succeeded(await user.post("/tokens", { name: "bot", scope: "TRADE" }));
  await operator.node(`import { createClient } from "paperstreet/client";
    const client = createClient(${JSON.stringify({ baseUrl: server.url, token })});
    await client.trade({ body: { type: "SELL", ticker: "KO", quantity: 2 } });`);
  expect(succeeded(await user.get("/actions/transactions")).content).toMatchObject([
    { type: "SELL", quantity: "2" },
    { type: "BUY", quantity: "3" },
  ]);
  expect(await operator.paperstreet("admin", "create", "keeper")).toContain("keeper");

  const pidFile = path.join(server.dataDir, "postgres/postmaster.pid");
  const postgresPid = Number.parseInt(readFileSync(pidFile, "utf8"), 10);
  await server.stop();
  await expect(fetch(`${server.url}/api/health`)).rejects.toThrow();
  await expect.poll(() => isRunning(postgresPid), { timeout: 10_000 }).toBe(false);
}

function isRunning(pid) {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return error.code !== "ESRCH";
  }
}

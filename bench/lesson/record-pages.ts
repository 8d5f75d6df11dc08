import { setTimeout as sleep } from "node:timers/promises";
import { chromium, type Browser } from "@playwright/test";
import { findChromium } from "@/bin/check/find-chromium";
import { SECOND_MS } from "@/lib/domain/time/time";
import type { Member } from "../seed/members";

const LOADING_MS = 10 * SECOND_MS;
export const TAPE_MS = 30 * SECOND_MS;

/** What a page asked of the API, as addresses. */
export interface Tape {
  loaded: string[];
  stream: string;
  /** While it stood open, with the time of each. A new connection to the stream counts too. */
  later: { atMs: number; address: string }[];
}

async function record(
  browser: Browser,
  url: string,
  { cookie }: Member,
  path: string,
): Promise<Tape> {
  const [name = "", value = ""] = cookie.split("=");
  const context = await browser.newContext({ reducedMotion: "reduce" });
  await context.addCookies([{ name, value, url }]);
  const page = await context.newPage();
  const tape: Tape = { loaded: [], stream: "", later: [] };
  let startMs = Infinity;
  page.on("request", (request) => {
    // An order's id is its owner's alone, so the others ask for their latest order instead.
    const address = request
      .url()
      .slice(url.length)
      .replace(/^\/api\/orders\/\w+$/, "/api/orders?size=1");
    if (!address.startsWith("/api/") || request.method() !== "GET") return;
    const atMs = performance.now() - startMs;
    if (atMs >= 0) tape.later.push({ atMs, address });
    else if (address.startsWith("/api/stream")) tape.stream = address;
    else if (!tape.loaded.includes(address)) tape.loaded.push(address);
  });
  await page.goto(url + path);
  await sleep(LOADING_MS);
  startMs = performance.now();
  await sleep(TAPE_MS);
  await context.close();
  if (!tape.stream) throw new Error(`${path} opened no stream`);
  return tape;
}

/** Opens each page in Chromium, all at once, and notes its requests. */
export async function recordPages(
  url: string,
  visits: readonly { member: Member; path: string }[],
): Promise<Tape[]> {
  const args = ["--disable-gpu", "--disable-background-networking", "--disable-component-update"];
  const browser = await chromium.launch({ executablePath: findChromium(), args });
  try {
    return await Promise.all(visits.map(({ member, path }) => record(browser, url, member, path)));
  } finally {
    await browser.close();
  }
}

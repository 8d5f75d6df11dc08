import { setTimeout as sleep } from "node:timers/promises";
import { expect, vi } from "vitest";
import { MINUTE_MS } from "@/lib/domain/time/time";

const PATIENTLY = { timeout: 60_000, interval: 200 };

/** As `expect.poll`, which works neither in hooks nor in concurrent tests. */
export function soon(read) {
  const waiting = (matcher) => (expected) =>
    vi.waitFor(async () => expect(await read())[matcher](expected), PATIENTLY);
  return Object.fromEntries(
    ["toBe", "toEqual", "toHaveLength", "toMatchObject"].map((name) => [name, waiting(name)]),
  );
}

export const fillsOf = async (play) =>
  (await play.transactions()).map(({ type, price }) => `${type} ${price}`);

export const minutesAgo = (minutes) => (Math.floor(Date.now() / MINUTE_MS) - minutes) * MINUTE_MS;

/** The provider stamps in whole seconds, so this waits for one that is surely later than all before. */
export async function nextSecond() {
  const timeMs = (Math.floor(Date.now() / 1000) + 1) * 1000;
  await sleep(timeMs - Date.now() + 5);
  return timeMs;
}

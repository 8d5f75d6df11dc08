import { expect } from "vitest";
import { MINUTE_MS } from "@/lib/domain/time/time";
import { clock } from "@/lib/server/1-runtime/process/clock";
import { eventually, passTime } from "./api-in-process";

/** As `expect.poll`, on the server's time. */
export function soon(read) {
  const waiting = (matcher) => (expected) =>
    eventually(async () => expect(await read())[matcher](expected));
  return Object.fromEntries(
    ["toBe", "toEqual", "toHaveLength", "toMatchObject"].map((name) => [name, waiting(name)]),
  );
}

export const fillsOf = async (play) =>
  (await play.transactions()).map(({ type, price }) => `${type} ${price}`);

export const minutesAgo = (minutes) =>
  (Math.floor(clock.nowMs() / MINUTE_MS) - minutes) * MINUTE_MS;

/** The provider stamps in whole seconds, so this moves on to one that is surely later than all before. */
export async function nextSecond() {
  const timeMs = (Math.floor(clock.nowMs() / 1000) + 1) * 1000;
  await passTime(timeMs - clock.nowMs() + 5);
  return timeMs;
}

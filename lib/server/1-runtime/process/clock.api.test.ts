import { expect, onTestFinished, test } from "vitest";
import { DAY_MS } from "@/lib/domain/time/time";
import { passTime, startApi } from "@/test/api-in-process";
import { signUp, succeeded } from "@/test/player";
import { clock } from "./clock";

test("moving the clock ends a game, which the server times, and a sign-in, which the database does", async () => {
  const api = await startApi();
  onTestFinished(api.stop);
  const host = await signUp({}, api.url);
  const endDate = new Date(clock.nowMs() + 10 * DAY_MS).toISOString().slice(0, 10);
  const form = { name: "Term", feed: "SIMULATED", currency: "USD", startingCash: 100, endDate };
  const { id } = succeeded(await host.post("/games", form));
  const read = () => host.get(`/games/${id}`);

  await passTime(9 * DAY_MS);
  expect((await read()).body.clock.ended).toBe(false);
  await passTime(20 * DAY_MS);
  // The job does not wait for the games that it sets about.
  await expect.poll(async () => (await read()).body.clock.ended, { timeout: 30_000 }).toBe(true);
  await passTime(2 * DAY_MS);
  expect((await read()).status).toBe(401);
});

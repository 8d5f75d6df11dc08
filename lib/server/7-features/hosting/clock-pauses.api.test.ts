import { expect, test } from "vitest";
import { REAL_DATA_DIR, createDataset } from "@/test/datasets";
import { signUp, succeeded } from "@/test/player";
import { hostGame, hostGameAs } from "@/test/replay";

const BOTH = { income: "300", pauseEveryFiveYears: true, pauseAfterCrash: true };

/** Eleven years of months at 100, but for a fall in months 2 to 4, one in month 60, and 150 from month 61. */
const FALLS = { 2: 80, 3: 70, 4: 79, 60: 75 };
const INDEX = Array.from({ length: 133 }, (_, month) => {
  const day = new Date(Date.UTC(2000, month, 1)).toISOString().slice(0, 10);
  return `${day},${FALLS[month] ?? (month > 60 ? 150 : 100)}`;
});
const host = (settings) =>
  hostGame([{ ticker: "X", rows: INDEX }], { benchmarkTicker: "X", ...settings });

test("a running clock stops at a crash, once for the fall", async () => {
  const { client, game, clock } = await host({ ...BOTH, secondsPerDay: 0.5 });
  const read = async () => succeeded(await client.get(`/games/${game.id}`)).clock;
  await clock({ running: true });
  await expect.poll(read, { timeout: 15_000 }).toEqual({
    ...{ date: "2000-03-01", running: false, ended: false, secondsPerDay: 0.5 },
    pausedFor: { crash: { number: 1, fallPercent: 20 } },
  });
  expect(await clock({ advance: 1 })).not.toHaveProperty("pausedFor");
});

test("a jump pauses where it lands, for what it passed and still holds", async () => {
  const { clock } = await host(BOTH);
  const reasonsAfter = async (advance) => (await clock({ advance })).pausedFor;
  expect(await reasonsAfter(3)).toEqual({ crash: { number: 1, fallPercent: 30 } });
  expect(await reasonsAfter(56)).toBeUndefined();
  expect(await reasonsAfter(1)).toEqual({
    crash: { number: 2, fallPercent: 25 },
    milestone: { years: 5, marketPercent: -25, pricesPercent: null },
  });
  expect(await reasonsAfter(1)).toBeUndefined();
  expect(await reasonsAfter(62)).toMatchObject({ milestone: { years: 10 } });
});

test("a pause that is switched on in a fall waits for the next, and one that is off stays silent", async () => {
  const { client, game, clock } = await host({ ...BOTH, pauseAfterCrash: false });
  expect(await clock({ advance: 2 })).not.toHaveProperty("pausedFor");
  expect(await clock({ advance: 1, pauseAfterCrash: true })).not.toHaveProperty("pausedFor");
  succeeded(await client.patch(`/games/${game.id}`, { pauseEveryFiveYears: false }));
  expect((await clock({ advance: 57 })).pausedFor).toEqual({
    crash: { number: 2, fallPercent: 25 },
  });
});

test.skipIf(!REAL_DATA_DIR)("the years from 1929 pause with their own figures", async () => {
  const teacher = await signUp();
  await createDataset(teacher, { real: "long-run/s-and-p-500-monthly.csv" });
  const { clock } = await hostGameAs(teacher, {
    feed: "REPLAY",
    era: { startYear: 1929 },
    ...BOTH,
  });
  expect(await clock({ advance: 9 })).not.toHaveProperty("pausedFor");
  // From September to November the index went from 31.30 to 20.58, and paid 0.16.
  expect((await clock({ advance: 1 })).pausedFor).toEqual({
    crash: { number: 1, fallPercent: 34 },
  });
  // The consumer price index was 17.1 in January 1929, and 13.2 five years later.
  expect((await clock({ advance: 50 })).pausedFor).toMatchObject({
    milestone: { years: 5, pricesPercent: -23 },
  });
});

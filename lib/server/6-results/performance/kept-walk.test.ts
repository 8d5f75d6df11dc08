import { expect, test } from "vitest";
import { DAY_MS } from "@/lib/domain/time/time";
import { keptWalks } from "./kept-walk";
import { DAILY } from "./price-record";

const closeOf = (day) => (day + 1) * DAY_MS - 1;
const daysUpTo = (last) => Array.from({ length: last + 1 }, (_, day) => day);

/** Each call answers the days of the whole walk, and those that it had to go through. */
function walker(feedTraits = { latestReportMs: 0 }) {
  const walkOn = keptWalks({ maxSize: 10_000, sizeOf: (days) => days.length });
  return async (today, more = {}) => {
    const dayCloses = async (afterMs) =>
      daysUpTo(today)
        .map(closeOf)
        .filter((ms) => ms > afterMs);
    const feed = { nowMs: closeOf(today), dayCloses, ...feedTraits };
    const worked = [];
    const all = await walkOn(
      { feed, startMs: closeOf(0), resolution: DAILY },
      {
        ...{ key: "walk", width: 1, unfinishedFromMs: Infinity, askedBy: null, start: () => [] },
        async advance(days, timesMs) {
          const added = timesMs.map((timeMs) => Math.floor(timeMs / DAY_MS));
          worked.push(...added);
          return [...days, ...added];
        },
        ...more,
      },
    );
    expect(all).toEqual(daysUpTo(today));
    return worked;
  };
}

test("a new day costs yesterday and today, also for a reader who is a day behind", async () => {
  const walk = walker();
  expect(await walk(300)).toHaveLength(301);
  expect(await walk(300)).toEqual([300]);
  expect(await walk(301)).toEqual([300, 301]);
  expect(await walk(300)).toEqual([300]);
  expect(await walk(302)).toEqual([301, 302]);
});

test("days that may still change are not kept", async () => {
  const walk = walker();
  await walk(10, { unfinishedFromMs: closeOf(7) });
  expect(await walk(10)).toEqual([7, 8, 9, 10]);
});

test("it starts anew when something is dated into its past, and always on a delayed feed", async () => {
  const [prompt, delayed] = [walker(), walker({ latestReportMs: DAY_MS })];
  await Promise.all([prompt(10), delayed(10)]);
  expect(await prompt(11, { stillHolds: () => false })).toHaveLength(12);
  expect(await delayed(11)).toHaveLength(12);
});

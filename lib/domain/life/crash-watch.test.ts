import { expect, test } from "vitest";
import { crashSince, startWatch, watchCloses } from "./crash-watch";

//             day 0   1    2   3   4   5    6    7    8   9   10  11
const CLOSES = [100, 110, 89, 88, 95, 70, 111, 100, 40, 79, 80, 60];

const follow = (watch, toDay) => {
  const closes = CLOSES.slice(watch.day, toDay + 1);
  const days = closes.map((_, at) => watch.day + at);
  return watchCloses(watch, { days, worths: closes.map((close) => close / closes[0]) });
};

test("a fall counts once from exactly 20%, and ends at its peak or at twice its low", () => {
  let watch = startWatch(0);
  const crashes = [];
  for (let day = 1; day < CLOSES.length; day++) {
    watch = follow(watch, day);
    const fall = crashSince(watch, day - 1);
    if (fall !== null) crashes.push([day, watch.crashes, Math.round(100 * fall)]);
  }
  // 88 of 110, 40 of 111, and 60 of 80, which is twice the low of 40.
  expect(crashes).toEqual([
    [3, 1, 20],
    [8, 2, 64],
    [11, 3, 25],
  ]);
});

test("a jump counts the crashes on its way, and tells of one only while it is still 20% down", () => {
  const jumpTo = (day) => follow(startWatch(0), day);
  expect(jumpTo(11)).toMatchObject({ crashes: 3, fall: { day: 11 } });
  expect(crashSince(jumpTo(4), 0)).toBeNull();
  expect(crashSince(jumpTo(5), 0)).toBeCloseTo(1 - 70 / 110);
  expect(crashSince(jumpTo(5), 3)).toBeNull();
});

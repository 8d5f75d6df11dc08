import { expect, test } from "vitest";
import { rankedAmongThemselves } from "./section-standings";

const closed = (...pairs) =>
  rankedAmongThemselves(pairs.map(([rank, previousRank]) => ({ rank, previousRank }))).map(
    ({ rank, previousRank }) => [rank, previousRank],
  );

test("ranks close up and ties stay, now and at the close before, where a newcomer has none", () => {
  expect(closed([2, 12], [5, null], [5, 3], [10, 7])).toEqual([
    [1, 3],
    [2, null],
    [2, 1],
    [4, 2],
  ]);
});

test("nobody has moved if the section was level, though the game was not", () => {
  expect(closed([1, 4], [6, 4])).toEqual([
    [1, null],
    [2, null],
  ]);
});

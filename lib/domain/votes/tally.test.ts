import { expect, test } from "vitest";
import { inOrderOfPlacing } from "./basket";
import { tallyOf, verdictOf } from "./tally";

test.each([
  // members, for, against
  [1, 1, 0, "PASSED"],
  [2, 1, 0, "OPEN"],
  [2, 1, 1, "REJECTED"],
  [3, 1, 1, "OPEN"],
  [3, 2, 1, "PASSED"],
  [3, 1, 2, "REJECTED"],
  [4, 2, 1, "OPEN"],
  [4, 1, 2, "REJECTED"],
  [50, 25, 24, "OPEN"],
  [50, 26, 0, "PASSED"],
  [0, 0, 0, "REJECTED"],
])("of %i members, %i for and %i against is %s", (memberCount, votesFor, votesAgainst, verdict) => {
  expect(verdictOf({ memberCount, votesFor, votesAgainst })).toBe(verdict);
});

test("the vote of one who is no longer a member does not count", () => {
  const votes = [
    { userId: "a", vote: "FOR" },
    { userId: "gone", vote: "FOR" },
    { userId: "b", vote: "AGAINST" },
  ];
  expect(tallyOf(votes, ["a", "b", "c"])).toEqual({ votesFor: 1, votesAgainst: 1, memberCount: 3 });
});

test("market sales and covers are placed first, and a stop stays behind the buy that it guards", () => {
  const basket = ["BUY MARKET", "SELL STOP", "COVER MARKET", "SHORT MARKET", "SELL MARKET"]
    .map((text) => text.split(" "))
    .map(([type, kind]) => ({ type, kind }));
  expect(inOrderOfPlacing(basket).map(([place]) => place)).toEqual([2, 4, 0, 1, 3]);
});

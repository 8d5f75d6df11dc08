import { describe, expect, test } from "vitest";
import { barOf, orderOf } from "@/test/scenario";
import { attemptFill } from "./fill-rules";

function outcome(terms, prices) {
  const { match, change } = attemptFill(orderOf(terms), barOf(prices));
  if (match) return `${match.price} ${match.rule}`;
  return change?.triggered ? "triggered" : (change?.stopPrice?.toString() ?? "waits");
}

const limit = (limitPrice) => ({ kind: "LIMIT", limitPrice });
const stop = (stopPrice) => ({ kind: "STOP", stopPrice });
const stopLimit = (stopPrice, limitPrice) => ({ kind: "STOP_LIMIT", stopPrice, limitPrice });
const trailing = (stopPrice) => ({ kind: "TRAILING_STOP", stopPrice, trailPercent: 10 });

// Every case is on one bar: open 100, high 110, low 90, close 105.
const BAR = "100 110 90 105";

describe.each(["BUY", "COVER"])("%s", (type) => {
  test.each([
    ["a market order fills at the open", {}, "100 BAR_OPEN"],
    ["a limit above the open fills at the open", limit(102), "100 BAR_GAP"],
    ["a limit at the open fills there", limit(100), "100 BAR_GAP"],
    ["a limit that the low passes fills at the limit", limit(95), "95 BAR_LIMIT"],
    ["a limit that the low only touches waits", limit(90), "waits"],
    ["a stop below the open fills at the open", stop(95), "100 BAR_GAP"],
    ["a stop that the high only touches fills", stop(110), "110 BAR_STOP"],
    ["a stop above the high waits", stop(111), "waits"],
    ["a stop-limit fills as a stop within its limit", stopLimit(105, 105), "105 BAR_STOP"],
    ["a stop-limit past its limit waits for the next bar", stopLimit(95, 97), "triggered"],
    [
      "a triggered stop-limit is a limit order",
      { ...stopLimit(120, 97), triggered: true },
      "97 BAR_LIMIT",
    ],
    ["a trailing stop fills at the level of earlier bars", trailing(108), "108 BAR_STOP"],
    ["a trailing stop moves after the bar, not within it", trailing(111), "99"],
  ])("%s", (_, terms, expected) => {
    expect(outcome({ type, ...terms }, BAR)).toBe(expected);
  });
});

describe.each(["SELL", "SHORT"])("%s", (type) => {
  test.each([
    ["a market order fills at the open", {}, "100 BAR_OPEN"],
    ["a limit below the open fills at the open", limit(98), "100 BAR_GAP"],
    ["a limit that the high passes fills at the limit", limit(105), "105 BAR_LIMIT"],
    ["a limit that the high only touches waits", limit(110), "waits"],
    ["a stop above the open fills at the open", stop(105), "100 BAR_GAP"],
    ["a stop that the low only touches fills", stop(90), "90 BAR_STOP"],
    ["a stop below the low waits", stop(89), "waits"],
    ["a stop-limit fills as a stop within its limit", stopLimit(95, 94), "95 BAR_STOP"],
    ["a stop-limit past its limit waits for the next bar", stopLimit(105, 103), "triggered"],
    ["a trailing stop fills at the level of earlier bars", trailing(92), "92 BAR_STOP"],
    ["a trailing stop moves after the bar, not within it", trailing(89), "99"],
  ])("%s", (_, terms, expected) => {
    expect(outcome({ type, ...terms }, BAR)).toBe(expected);
  });
});

test("a trailing stop never moves back", () => {
  expect(outcome({ type: "SELL", ...trailing(95) }, "100 101 96 97")).toBe("waits");
  expect(outcome({ type: "BUY", ...trailing(105) }, "100 104 99 103")).toBe("waits");
});

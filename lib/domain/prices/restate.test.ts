import { expect, test } from "vitest";
import { DAY_MS } from "../time/time";
import { closeAfter, isLargePayout, restateBars } from "./restate";

test("a kept bar is restated anew when another split follows", () => {
  const bar = { startMs: 0, open: "60", high: "66", low: "54", close: "63", volume: "100" };
  const split = (day, newShares) => ({ timeMs: day * DAY_MS, newShares, oldShares: 1 });
  const restated = (...splits) => restateBars([Object.freeze(bar)], splits)[0];
  expect(restated(split(1, 2))).toMatchObject({ open: "30", close: "31.5", volume: "200" });
  expect(restated(split(1, 2), split(2, 3))).toMatchObject({ open: "10", volume: "600" });
  expect(restated(split(1, 2))).toMatchObject({ open: "30", volume: "200" });
});

test("a payout is large above a tenth of the price, and below the whole of it", () => {
  const large = ["10", "10.01", "99.99", "100"].map((payout) => isLargePayout(payout, "100"));
  expect(large).toEqual([false, true, true, false]);
});

test("a close allows for splits and large payouts, and not for ordinary dividends", () => {
  const actions = [
    { kind: "SPLIT", newShares: 2, oldShares: 1 },
    { kind: "DIVIDEND", perShare: "20", large: true },
    { kind: "DIVIDEND", perShare: "1" },
  ];
  expect(closeAfter("100", actions)).toBe("30");
});

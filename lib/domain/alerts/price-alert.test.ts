import { expect, test } from "vitest";
import { Decimal } from "../money/decimal";
import { followAlert, movesOf } from "./price-alert";

const flat = (price) => ({ open: price, high: price, low: price, close: price });
const quote = (timeMs, bid, { ask = bid, ...more } = {}) => ({
  startMs: timeMs,
  timeMs,
  prices: new Map([["X", { bid: flat(bid), ask: flat(ask) }]]),
  ...more,
});
const halving = (timeMs, more = {}) => ({ timeMs, newShares: 2, oldShares: 1, ...more });

function follow(direction, level, steps, splits = [], times = {}) {
  const alert = { direction, price: new Decimal(level), setMs: 10, checkedMs: 10, ...times };
  const { price, trigger } = followAlert(alert, movesOf("X", steps), splits);
  return `${price}: ${trigger ? `${trigger.price} at ${trigger.timeMs}` : "waits"}`;
}

test("the price is midway between bid and ask", () => {
  const steps = [quote(11, "98", { ask: "100" }), quote(12, "99", { ask: "101" })];
  expect(follow("ABOVE", 100, steps)).toBe("100: 100 at 12");
});

test("a price made before the alert does not count, however late it is known", () => {
  const steps = [quote(9, "150", { knownMs: 20 }), quote(11, "101", { knownMs: 21 })];
  expect(follow("ABOVE", 100, steps)).toBe("100: 101 at 11");
});

test("nor does a bar that began before it", () => {
  expect(follow("ABOVE", 100, [quote(15, "150", { startMs: 5 })])).toBe("100: waits");
});

test("what was checked before is not met again in the new shares", () => {
  const steps = [quote(11, "100"), quote(13, "50")];
  expect(follow("ABOVE", 60, steps, [halving(12)], { checkedMs: 12 })).toBe("60: waits");
});

test("a split after the last price still restates, and one after the trigger does not", () => {
  expect(follow("BELOW", 80, [quote(11, "90")], [halving(12)])).toBe("40: waits");
  expect(follow("BELOW", 80, [quote(11, "79")], [halving(12)])).toBe("80: 79 at 11");
});

test("it names the splits that restated it, and none from after it fired", () => {
  const alert = { direction: "BELOW", price: new Decimal(80), setMs: 10, checkedMs: 10 };
  const { splits } = followAlert(alert, movesOf("X", [quote(13, "39")]), [
    halving(12),
    halving(14),
  ]);
  expect(splits).toEqual([halving(12)]);
});

test("an alert set on prices that showed a split already is not restated by its late report", () => {
  expect(follow("BELOW", 40, [], [halving(5, { knownMs: 20, quotedFromMs: 8 })])).toBe("40: waits");
});

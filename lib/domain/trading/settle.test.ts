import { describe, expect, test } from "vitest";
import { scenario } from "@/test/scenario";

test("a market order on a holiday fills at the next open, not at the last close", () => {
  const play = scenario();
  play.day(null);
  expect(play.trade("BUY", 1).fill).toBeUndefined();
  play.day(null);
  play.day("103 108 99 104");
  expect(play.fills()).toEqual(["BUY 1 at 103"]);
});

test("a DAY order ends with the first day on which it could have filled", () => {
  const play = scenario();
  play.place({ kind: "LIMIT", limitPrice: 90, timeInForce: "DAY" });
  play.day(null);
  expect(play.fates()).toEqual(["OPEN"]);
  play.day("100 101 95 96");
  play.day(80);
  expect(play.fates()).toEqual(["DAY_ENDED"]);
});

test("an order that a gap has made too dear is rejected, and the next one is still tried", () => {
  const play = scenario({ cash: 1100, execution: "NEXT_PRICE" });
  play.trade("BUY", 10);
  play.trade("BUY", 1);
  play.day(120);
  expect(play.fates()).toEqual(["FUNDS_INSUFFICIENT", "FILLED"]);
  expect(play.cash()).toBe("980.00");
});

test("of two orders that cannot both be paid for, the older fills", () => {
  const play = scenario({ cash: 1100, execution: "NEXT_PRICE" });
  play.trade("BUY", 5);
  play.trade("BUY", 5);
  play.day(115);
  expect(play.fates()).toEqual(["FILLED", "FUNDS_INSUFFICIENT"]);
});

test("a stop-limit that gaps past its limit fills no earlier than the next bar", () => {
  const play = scenario();
  play.place({ kind: "STOP_LIMIT", stopPrice: 105, limitPrice: 106 });
  play.day("110 111 100 108");
  expect(play.fills()).toEqual([]);
  play.day("107 108 101 102");
  expect(play.fills()).toEqual(["BUY 1 at 106"]);
});

test("a trailing stop follows the highs and sells on the way down", () => {
  const play = scenario();
  play.trade("BUY", 1);
  play.place({ type: "SELL", kind: "TRAILING_STOP", trailPercent: 10 });
  play.day("100 120 95 119");
  play.day("119 130 110 125");
  play.day("125 126 100 101");
  expect(play.fills().at(-1)).toBe("SELL 1 at 117");
});

describe("a bracket", () => {
  function entered(terms = { takeProfit: 110, stopLoss: 90 }) {
    const play = scenario({ execution: "NEXT_PRICE" });
    play.place(terms);
    play.day("100 130 70 100");
    return play;
  }

  test("starts its exits on the bar after the entry", () => {
    expect(entered().fates()).toEqual(["FILLED", "OPEN", "OPEN"]);
  });

  test.each([
    [
      "the take-profit cancels the stop",
      "100 111 95 100",
      "SELL 1 at 110",
      ["FILLED", "OTHER_EXIT_FILLED"],
    ],
    [
      "the stop wins a bar that touches both",
      "100 120 80 100",
      "SELL 1 at 90",
      ["OTHER_EXIT_FILLED", "FILLED"],
    ],
    [
      "an open past the take-profit wins",
      "112 120 80 100",
      "SELL 1 at 112",
      ["FILLED", "OTHER_EXIT_FILLED"],
    ],
  ])("%s", (_, bar, fill, fates) => {
    const play = entered();
    play.day(bar);
    expect(play.fills().slice(1)).toEqual([fill]);
    expect(play.fates().slice(1)).toEqual(fates);
  });

  test("on a short is the mirror of one on a buy", () => {
    const play = entered({ type: "SHORT", takeProfit: 90, stopLoss: 110 });
    play.day("100 120 80 100");
    expect(play.fills()).toEqual(["SHORT 1 at 100", "COVER 1 at 110"]);
  });
});

describe("a short of 10 at 100, on cash of 560", () => {
  function shorted() {
    const play = scenario({ cash: 560 });
    play.trade("SHORT", 10);
    return play;
  }

  test("is covered by force at the next price once equity is below 30% of its size", () => {
    const play = shorted();
    // At 120 equity is 1,560 − 1,200 = 360: exactly 30%.
    play.day(120);
    expect(play.book.openOrders.size).toBe(0);
    play.place({ type: "COVER", kind: "LIMIT", quantity: 10, limitPrice: 50 });
    play.day("120.01");
    expect(play.fates()).toEqual(["FILLED", "COVER_FORCED", "OPEN"]);
    play.day("170 171 100 100");
    expect([play.fills().at(-1), play.cash(), play.shares()]).toEqual([
      "COVER 10 at 170",
      "-140.00",
      "0",
    ]);
  });

  test("can still be covered by hand meanwhile, and is not covered twice", () => {
    const play = shorted();
    play.day(130);
    play.trade("COVER", 4);
    play.day(130);
    expect(play.fills().slice(1)).toEqual(["COVER 4 at 130", "COVER 6 at 130"]);
  });
});

test("an order placed after a price was made cannot starve the fill that the price had earned", () => {
  const play = scenario({ cash: 1100, execution: "NEXT_PRICE" });
  play.trade("BUY", 10);
  const { order } = play.place({ kind: "LIMIT", quantity: 100, limitPrice: 1 });
  play.book.openOrders.set(order.id, { ...order, placedMs: Infinity });
  play.day(101);
  expect(play.fills()).toEqual(["BUY 10 at 101"]);
});

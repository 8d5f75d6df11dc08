import { describe, expect, test } from "vitest";
import { scenario, split } from "@/test/scenario";
import { DAY_MS } from "../time/time";
import { reservedCash } from "./reservations";

const limit = (limitPrice, quantity = 10) => ({ kind: "LIMIT", limitPrice, quantity });

test("an amendment may use the order's own cash, and a refused one changes nothing", () => {
  const play = scenario({ cash: 1000 });
  const { order } = play.place(limit(90));
  expect(play.amend(order, { quantity: 12 })).toMatchObject({ cause: "FUNDS_INSUFFICIENT" });
  expect(String(reservedCash(play.book))).toBe("900");
  play.amend(order, { quantity: 11 });
  expect(String(reservedCash(play.book))).toBe("990");
  play.amend(order, { quantity: 10, limitPrice: 105 });
  expect(play.fills()).toEqual(["BUY 10 at 100"]);
});

test("a new trailing distance is measured from the best price so far", () => {
  const play = scenario();
  play.trade("BUY", 1);
  const { order } = play.place({ type: "SELL", kind: "TRAILING_STOP", trailPercent: 20 });
  play.day("100 150 100 140");
  expect(String(play.amend(order, { trailPercent: 10 }).order.stopPrice)).toBe("135");
});

test("a bracket's exits keep one quantity", () => {
  const play = scenario();
  play.place({ quantity: 10, takeProfit: 120, stopLoss: 80 });
  const [takeProfit] = play.book.openOrders.values();
  play.amend(takeProfit, { quantity: 4 });
  play.day(70);
  expect(play.fills()).toEqual(["BUY 10 at 100", "SELL 4 at 70"]);
});

describe("on a delayed feed", () => {
  /** A limit of 90, amended this many bars ahead of the feed. */
  function amendedAhead(bars, changes) {
    const play = scenario({ execution: "NEXT_PRICE" });
    const { order } = play.place(limit(90));
    play.amend(order, changes, bars * DAY_MS);
    return { ...play, order };
  }

  test("an earlier price meets the old terms, for which the cash stays reserved", () => {
    const play = amendedAhead(1, { limitPrice: 50, quantity: 1 });
    expect(String(reservedCash(play.book))).toBe("900");
    play.day(85);
    expect(play.fills()).toEqual(["BUY 10 at 85"]);
  });

  test("only a later price meets the new ones", () => {
    const play = amendedAhead(1, { limitPrice: 99, quantity: 20 });
    expect(String(reservedCash(play.book))).toBe("1980");
    play.day(95);
    play.day(98);
    expect(play.fills()).toEqual(["BUY 20 at 98"]);
  });

  test("of the bar in which it fell only the open counts, on the old terms", () => {
    const play = amendedAhead(0.5, { limitPrice: 99 });
    play.day("95 95 60 95");
    expect(play.fills()).toEqual([]);
  });

  test("each of several has its own span, and there are at most 10", () => {
    const play = amendedAhead(1, { limitPrice: 96 });
    const again = () => play.amend(play.order, { limitPrice: 10 }, 2 * DAY_MS);
    expect(Array.from({ length: 10 }, again).map(({ cause }) => cause)).toEqual([
      ...Array(9).fill(undefined),
      "TOO_MANY_AMENDMENTS",
    ]);
    play.day(95);
    play.day(94);
    expect(play.fills()).toEqual(["BUY 10 at 94"]);
  });

  test("a split that comes after it restates it too", () => {
    const play = amendedAhead(0.5, { limitPrice: 80, quantity: 5 });
    play.day(50, split(2, 1));
    play.day(41);
    play.day(39);
    expect(play.fills()).toEqual(["BUY 10 at 39"]);
  });

  test("a stop-loss that was added meanwhile guards the position from its own time", () => {
    const play = amendedAhead(2, { stopLoss: 70 });
    play.day(85);
    play.day(60);
    expect(play.fills()).toEqual(["BUY 10 at 85"]);
    play.day(65);
    expect(play.fills()).toEqual(["BUY 10 at 85", "SELL 10 at 65"]);
  });

  test("amending another order frees none of its cash for an earlier fill", () => {
    const play = scenario({ cash: 2000, execution: "NEXT_PRICE" });
    const { order } = play.place(limit(50, 18));
    play.place({ kind: "STOP", stopPrice: 110, quantity: 10 });
    play.amend(order, { limitPrice: 49 }, 2 * DAY_MS);
    play.day(120);
    expect(play.fills()).toEqual([]);
  });

  test("a later claim on the shares does not shrink an earlier sale by amount", () => {
    const play = scenario();
    play.trade("BUY", 200);
    play.place({ type: "SELL", kind: "STOP", stopPrice: 95, amount: 4750 });
    const { order } = play.place({ type: "SELL", ...limit(999, 1) });
    play.amend(order, { quantity: 150 }, 2 * DAY_MS);
    play.day(80);
    expect(play.fills()).toEqual(["BUY 200 at 100", "SELL 59 at 80"]);
  });

  test("a sale keeps its claim on the larger quantity meanwhile", () => {
    const play = scenario();
    play.trade("BUY", 10);
    const { order } = play.place({ type: "SELL", ...limit(120, 2) });
    play.amend(order, { quantity: 10 }, DAY_MS);
    expect(play.trade("SELL", 1)).toMatchObject({ cause: "SHARES_INSUFFICIENT" });
  });
});

import { describe, expect, test } from "vitest";
import { scenario } from "@/test/scenario";
import { Decimal } from "../money/decimal";
import { isNearCall, moveBeforeCall } from "./margin";
import { buyingPower, spareCash } from "./reservations";

const onMargin = (rules = {}) => scenario({ allowMargin: true, ...rules });
const powerOf = ({ book, market, now }) => buyingPower(book, market, now()).toFixed(2);
const waiting = ({ book }) =>
  [...book.openOrders.values()].map(
    ({ origin, type, quantity }) => `${origin} ${type} ${quantity}`,
  );

describe("buying power", () => {
  test.each(["BUY", "SHORT"])("bears a %s of twice the equity, and no more", (type) => {
    const play = onMargin();
    expect(play.trade(type, 2001)).toMatchObject({ cause: "FUNDS_INSUFFICIENT" });
    play.place({ type, quantity: 500, kind: "LIMIT", limitPrice: type === "BUY" ? 80 : 120 });
    const left = type === "BUY" ? 1600 : 1400;
    expect(powerOf(play)).toBe(`${left}00.00`);
    expect(play.trade(type, left).fill).toBeDefined();
    expect(powerOf(play)).toBe("0.00");
  });

  test("is never below nothing, and a sale needs none", () => {
    const play = onMargin();
    play.trade("BUY", 2000);
    play.day("90");
    expect(powerOf(play)).toBe("0.00");
    expect(play.trade("BUY", 1)).toMatchObject({ cause: "FUNDS_INSUFFICIENT" });
    expect(play.trade("SELL", 1).fill).toBeDefined();
  });

  test("does not let a host take out borrowed money", () => {
    const play = onMargin();
    play.trade("BUY", 700);
    expect(spareCash(play.book, play.market, play.now()).toFixed(2)).toBe("30000.00");
  });
});

describe("a margin call", () => {
  test("comes below a quarter of the longs, replaces the player's orders and restores the margin", () => {
    const play = onMargin();
    play.trade("BUY", 1500);
    play.place({ type: "SELL", quantity: 1500, kind: "LIMIT", limitPrice: 200 });
    // 1,500 × p − 50,000 = 375 × p at p = 44.44…
    play.day("44.45");
    expect(waiting(play)).toEqual(["PLAYER SELL 1500"]);
    play.day("44");
    // 1 − 2 × 16,000 / 66,000 of 1,500 is 772.7.
    expect(waiting(play)).toEqual(["MARGIN_CALL SELL 773"]);
    expect(play.fates()).toContain("MARGIN_CALLED");
    play.day("45");
    expect([play.shares(), play.cash(), waiting(play)]).toEqual(["727", "-15215.00", []]);
  });

  test("covers only part of a short", () => {
    const play = onMargin();
    play.trade("SHORT", 1000);
    play.day("160");
    // 1 − 2 × 40,000 / 160,000
    expect(waiting(play)).toEqual(["MARGIN_CALL COVER 500"]);
  });

  test("takes no more than the player has left, and is not repeated while it waits", () => {
    const play = onMargin();
    play.trade("BUY", 1500);
    play.day("44");
    play.trade("SELL", 1000);
    play.day(null);
    expect(waiting(play)).toEqual(["MARGIN_CALL SELL 500"]);
  });

  test("can leave a player bust, who cannot trade", () => {
    const play = onMargin();
    play.trade("BUY", 2000);
    play.day("40");
    play.day("30");
    expect([play.shares(), play.cash()]).toEqual(["0", "-40000.00"]);
    expect(play.trade("BUY", 1)).toEqual({ cause: "BUST" });
  });
});

test.each([
  // 0.75 × 150,000 × x = 50,000
  [-50_000, 150_000, 0, "-0.5556"],
  // 200,000 = 1.3 × 100,000 × x
  [200_000, 0, 100_000, "0.5385"],
  [10_000, 90_000, 0, undefined],
  [-50_000, 60_000, 0, "0.0000"],
  [-50_000, 0, 0, undefined],
])("with cash %i, longs %i and shorts %i prices may move by %s", (cash, longs, shorts, move) => {
  const exposure = {
    cash: new Decimal(cash),
    longs: new Decimal(longs),
    shorts: new Decimal(shorts),
  };
  expect(moveBeforeCall(exposure)?.toFixed(4)).toBe(move);
});

test.each([
  // A loan of 675 on 1,000 is called below 900, and 1,430 of cash against a short of 1,000 above 1,100.
  [-675, 1000, 0, false],
  [-676, 1000, 0, true],
  [1430, 0, 1000, false],
  [1429, 0, 1000, true],
  // Hedged: 900 against 1,100 needs 555, and loses 200.
  [755, 1000, 1000, false],
  [754, 1000, 1000, true],
  [-10, 0, 0, false],
])("cash %d with longs %d and shorts %d is near a call: %s", (cash, longs, shorts, near) => {
  const exposure = {
    cash: new Decimal(cash),
    longs: new Decimal(longs),
    shorts: new Decimal(shorts),
  };
  expect(isNearCall(exposure)).toBe(near);
});

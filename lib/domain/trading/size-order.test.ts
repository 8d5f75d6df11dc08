import { expect, test } from "vitest";
import { scenario, split } from "@/test/scenario";

test("a buy stop below the price is sized at the price that it pays, not at its stop", () => {
  const play = scenario({ price: 231 });
  play.place({ kind: "STOP", stopPrice: 100, amount: 1000 });
  expect([play.fills(), play.cash()]).toEqual([["BUY 4 at 231"], "99076.00"]);
});

test("all of one's cash can be spent, with fractions and both fees", () => {
  const play = scenario({
    price: 231,
    allowFractions: true,
    commission: 5,
    commissionPercent: 0.5,
  });
  play.place({ amount: 100_000 });
  // 99,995 / 1.005 = 99,497.51, whose fee is 502.49.
  expect([play.shares(), play.cash()]).toEqual(["430.725151", "0.00"]);
});

test("a waiting buy reserves its amount, and takes fewer shares after a gap up", () => {
  const play = scenario({ cash: 1000 });
  const { order } = play.place({ kind: "STOP", stopPrice: 110, amount: 1000, stopLoss: 50 });
  expect([order.quantity, order.reservedCash].map(String)).toEqual(["9", "1000"]);
  play.day(240);
  expect([play.fills(), play.cash()]).toEqual([["BUY 4 at 240"], "40.00"]);
  expect([...play.book.openOrders.values()].map(({ quantity }) => String(quantity))).toEqual(["4"]);
});

test("it is sized at the exchange rate of its fill, and a split leaves its amount alone", () => {
  const play = scenario({ execution: "NEXT_PRICE" });
  play.place({ amount: 1000 });
  play.day(50, { ...split(2, 1), rate: 2 });
  expect([play.fills(), play.cash()]).toEqual([["BUY 10 at 50"], "99000.00"]);
});

test("an amount that comes to no share is refused, or rejected when its price comes", () => {
  const play = scenario({ execution: "NEXT_PRICE", commission: 5 });
  expect(play.place({ amount: 104.99 })).toEqual({ cause: "AMOUNT_TOO_SMALL" });
  play.place({ amount: 105 });
  play.day(101);
  expect([play.fates(), play.cash()]).toEqual([["AMOUNT_TOO_SMALL"], "100000.00"]);
});

test("a sale raises no more than its amount after the fee, and takes no share that is claimed", () => {
  const play = scenario({ commission: 5 });
  play.trade("BUY", 30);
  play.place({ type: "SELL", amount: 995 });
  play.place({ type: "SELL", amount: 994.99 });
  play.place({ type: "SELL", kind: "LIMIT", limitPrice: 200, quantity: 8 });
  play.place({ type: "SELL", amount: 50_000 });
  expect(play.fills().slice(1)).toEqual(["SELL 10 at 100", "SELL 9 at 100", "SELL 3 at 100"]);
  expect(play.place({ type: "SELL", amount: 500 })).toMatchObject({ cause: "SHARES_INSUFFICIENT" });
});

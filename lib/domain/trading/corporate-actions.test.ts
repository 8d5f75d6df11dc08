import { describe, expect, test } from "vitest";
import { finished } from "@/test/finished";
import { dividend, scenario, split } from "@/test/scenario";
import { equityCurve } from "../results/equity-curve";

test("a split that is reported twice, and again on every later day, is applied once", () => {
  const play = scenario();
  play.trade("BUY", 10);
  play.day(50, { actions: [...split(2, 1).actions, ...split(2, 1).actions] });
  play.day(50);
  expect([play.shares(), play.cost()]).toEqual(["20", "1000.00"]);
});

test.each([false, true])(
  "119 shares split 3:1 and later 1:3 are 119 (fractions: %s)",
  (allowFractions) => {
    const play = scenario({ price: 90, allowFractions });
    play.trade("BUY", 119);
    play.day(30, split(3, 1));
    play.day(90, split(1, 3));
    expect([play.shares(), play.equity()]).toEqual(["119", "100000.00"]);
  },
);

test("a third of a share left over is sold for exactly what it was worth", () => {
  const play = scenario({ price: 10 });
  play.trade("BUY", 100);
  play.day(30, split(1, 3));
  expect([play.shares(), play.cost(), play.cash()]).toEqual(["33", "990.00", "99010.00"]);
});

test("a short's leftover fraction is bought back, rounded up", () => {
  const play = scenario({ price: "10.001" });
  play.trade("SHORT", 5);
  play.day(20, split(1, 2));
  // 50.00 came in; one old share goes back at 10.001.
  expect([play.shares(), play.cost(), play.cash()]).toEqual(["-2", "-40.00", "100039.99"]);
});

test("a game with fractions keeps them", () => {
  const play = scenario({ allowFractions: true });
  play.trade("BUY", 5);
  play.day(200, split(1, 2));
  expect([play.shares(), play.cash()]).toEqual(["2.5", "99500.00"]);
});

test("a split restates a stop, and does not trigger it", () => {
  const play = scenario({ price: 1200 });
  play.trade("BUY", 5);
  play.place({ type: "SELL", kind: "STOP", quantity: 5, stopPrice: 1185 });
  play.day("119.50 121 119 120", split(10, 1));
  const [stop] = play.book.openOrders.values();
  expect([play.shares(), stop.quantity.toString(), stop.stopPrice.toString()]).toEqual([
    "50",
    "50",
    "118.5",
  ]);
});

test("an order that a reverse split leaves below one share is cancelled", () => {
  const play = scenario();
  play.place({ kind: "LIMIT", quantity: 5, limitPrice: 50 });
  play.day(1000, split(1, 10));
  expect(play.fates()).toEqual(["SPLIT_TO_NOTHING"]);
});

test("a dividend goes to those who held at the previous close, rounded down", () => {
  const play = scenario({ price: 10, execution: "NEXT_PRICE" });
  play.trade("BUY", 12);
  play.day(10);
  play.trade("BUY", 24);
  play.day(10, dividend("0.0969"));
  // 12 × 0.0969 = 1.1628
  expect([play.shares(), play.cash()]).toEqual(["36", "99641.16"]);
});

test("a short pays a dividend, rounded up", () => {
  const play = scenario({ price: 10 });
  play.trade("SHORT", 12);
  play.day(10, dividend("0.0969"));
  expect(play.cash()).toBe("100118.83");
});

test("a dividend is paid on the shares after the same day's split, whichever is reported first", () => {
  const play = scenario();
  play.trade("BUY", 10);
  play.day(49, { actions: [...dividend("1").actions, ...split(2, 1).actions] });
  expect(play.cash()).toBe("99020.00");
});

test("an ended series is closed at its last price, and its orders are cancelled", () => {
  const play = scenario({ commission: 5 });
  play.trade("BUY", 10);
  play.place({ type: "SELL", kind: "LIMIT", quantity: 10, limitPrice: 200 });
  play.day(40);
  play.day(null, { actions: [{ kind: "SERIES_END", lastPrice: "40" }] });
  expect([play.shares(), play.cash(), play.fates().at(-1)]).toEqual([
    "0",
    "99395.00",
    "SERIES_ENDED",
  ]);
});

test.each([
  // 10 shares, opened at 100 with 100,000 in cash.
  ["TAKEOVER", "BUY", "130", "100300.00"],
  ["TAKEOVER", "SHORT", "130", "99700.00"],
  ["BANKRUPTCY", "BUY", "0.05", "99000.50"],
  ["BANKRUPTCY", "SHORT", "0.05", "100999.50"],
])(
  "a %s closes a %s at %s, and ends its orders for that reason",
  (reason, type, lastPrice, cash) => {
    const play = scenario({ allowShort: true });
    play.trade(type, 10);
    play.place({ type, kind: "LIMIT", quantity: 1, limitPrice: type === "BUY" ? 1 : 200 });
    play.day(null, { actions: [{ kind: "SERIES_END", lastPrice, reason }] });
    expect([play.shares(), play.cash(), play.fates().at(-1)]).toEqual(["0", cash, reason]);
  },
);

test("a later 1:50 split leaves an earlier value of 200 as it was, even on a day without a price", () => {
  const play = scenario({ cash: 200, price: 2 });
  play.trade("BUY", 100);
  const timesMs = [play.now()];
  play.day(null, split(1, 50));
  timesMs.push(play.now());
  const closes = [{ ticker: "X", timeMs: timesMs[0], price: "2" }];
  const past = { history: play.book.unsaved.postings, closes, splits: play.reported };
  const { currency, rules } = play.book;
  const curve = finished(equityCurve({ currency, rules }, play.market, past, timesMs));
  expect(curve.points.map(({ equity }) => equity.toFixed(2))).toEqual(["200.00", "200.00"]);
});

describe("reported a day late", () => {
  /** Holds 10 from before the ex-date, and trades on it at the new price of 10. */
  function tradedOnExDate(type, quantity) {
    const play = scenario();
    play.trade("BUY", 10);
    const exMs = play.now() + 1;
    play.day(10);
    play.trade(type, quantity);
    return {
      play,
      late: (action) => ({ actions: [{ ...action.actions[0], exMs, quotedFromMs: exMs }] }),
    };
  }

  test("a split multiplies only the shares from before it, and no order placed on its prices", () => {
    const { play, late } = tradedOnExDate("BUY", 1000);
    play.place({ kind: "LIMIT", limitPrice: 9 });
    play.day(10, late(split(10, 1)));
    expect([play.shares(), play.equity()]).toEqual(["1100", "100000.00"]);
    expect([...play.book.openOrders.values()][0].limitPrice.toString()).toBe("9");
  });

  test.each([
    ["BUY", 1000, "89005.00"],
    ["SELL", 10, "99105.00"],
  ])("a dividend is paid on the ten shares, despite a %s since", (type, quantity, cash) => {
    const { play, late } = tradedOnExDate(type, quantity);
    play.day(10, late(dividend("0.5")));
    expect(play.cash()).toBe(cash);
  });
});

describe("a large payout", () => {
  const spinOff = { actions: [{ kind: "DIVIDEND", perShare: "40", large: true }] };
  const levels = (play) =>
    [...play.book.openOrders.values()].map((order) =>
      [order.limitPrice, order.stopPrice, order.takeProfit, order.stopLoss].join(),
    );

  test("lowers every level of every open order, and so sets none off", () => {
    const play = scenario();
    play.place({ quantity: 10, takeProfit: 120, stopLoss: 80 });
    play.trade("BUY", 10);
    play.place({ type: "SELL", kind: "TRAILING_STOP", quantity: 10, trailPercent: 5 });
    play.place({ kind: "LIMIT", limitPrice: 90, takeProfit: 110, stopLoss: 70 });
    play.place({ kind: "LIMIT", limitPrice: 30 });
    play.day(60, spinOff);
    // The trailing stop falls from 95 to 55, and then follows to 5% below 60.
    expect(levels(play)).toEqual(["80,,,", ",40,,", ",57,,", "50,,70,30", "0.000001,,,"]);
    expect([play.shares(), play.equity()]).toEqual(["20", "100000.00"]);
  });

  test("leaves an order that was placed once prices showed it, as an ordinary dividend leaves all", () => {
    const play = scenario();
    play.place({ kind: "LIMIT", limitPrice: 50 });
    play.day(60, { actions: [{ ...spinOff.actions[0], quotedFromMs: 0 }] });
    play.day(59, dividend("1"));
    expect(levels(play)).toEqual(["50,,,"]);
  });
});

import { describe, expect, it } from "vitest";
import { deposit, emptyBook } from "../ledger/book";
import { equityOf } from "../ledger/valuation";
import { growthOn } from "../life/growth-base";
import { growthBaseOf, newLife } from "../life/life";
import { LIFE_EVENT_KINDS, lifeEventIn } from "../life/life-events";
import { Decimal } from "../money/decimal";
import { DAY_MS } from "../time/time";
import { placeOrder } from "./place-order";
import { setPlan } from "./set-plan";
import { settle } from "./settle";
import { barOf, orderOf } from "@/test/scenario";

const closeOf = (month) => Date.UTC(2050, month, 3) + DAY_MS - 1;
const SEED = "a seed";

/** A saver with 100 a month, in a world of two stocks that cost 10 until `prices` says otherwise. */
function saver({ cash = 1000, prices = () => ({}), actions = [], events = false, ...rules } = {}) {
  const { inflation = 0, commission = 0, ...more } = rules;
  const book = emptyBook(
    "USD",
    {
      execution: "IMMEDIATE",
      allowFractions: true,
      commission: new Decimal(commission),
      commissionPercent: new Decimal(0),
      life: { income: new Decimal(100), startMs: closeOf(0), eventSeed: events ? SEED : null },
      ...more,
    },
    closeOf(0),
  );
  deposit(book, new Decimal(cash), "opening", closeOf(0));
  book.life = newLife(book.cash);
  let [month, ids] = [0, 0];
  const pricesIn = (at) => Object.entries({ A: 10, B: 10, ...prices(at) });
  const monthAt = (atMs) => Math.floor((atMs - closeOf(0)) / DAY_MS / 30.44 + 0.1);
  const market = () => ({
    currencies: new Map([
      ["A", "USD"],
      ["B", "USD"],
    ]),
    lastPrices: new Map(pricesIn(month).map(([ticker, price]) => [ticker, new Decimal(price)])),
    rates: (_from, _to, timeMs) => ({ rate: "1", timeMs }),
    isBroadFund: () => false,
    isTradingDay: (dayMs) => new Date(dayMs).getUTCDate() === 3,
    shortRatePercent: (atMs) => 2 + (monthAt(atMs) % 3),
    priceIndex: (atMs) => 200 + 2 * inflation * monthAt(atMs),
    newId: () => `id${++ids}`,
  });
  const quotes = () =>
    new Map(
      pricesIn(month).map(([ticker, price]) => {
        const last = String(price);
        return [ticker, { ticker, bid: last, ask: last, last, timeMs: closeOf(month) }];
      }),
    );
  const stepOf = (at) => ({
    kind: "BAR",
    startMs: closeOf(at) + 1 - DAY_MS,
    timeMs: closeOf(at),
    closesDay: true,
    prices: new Map(
      pricesIn(at).map(([ticker, price]) => [ticker, { bid: barOf(price), ask: barOf(price) }]),
    ),
  });
  const equity = () => equityOf(book, market(), closeOf(month));
  return {
    book,
    plan(percents, { rebalance = "NEVER", rebalanceNow = false } = {}) {
      const targets = Object.entries(percents).map(([ticker, at]) => ({
        ticker,
        percent: `${at}`,
      }));
      const moment = { quotes: quotes(), nowMs: closeOf(month) };
      setPlan(book, market(), { plan: { targets, rebalance }, rebalanceNow, ...moment });
    },
    order(terms) {
      const [quote, nowMs] = [quotes().get(terms.ticker), closeOf(month)];
      const { id: _id, ...wanted } = orderOf(terms);
      placeOrder(book, market(), { terms: wanted, quote, nowMs, dayOrderLifeMs: null });
    },
    /** `withoutBars` months before the last have no close. */
    pass(months = 1, withoutBars = 0) {
      const steps = Array.from({ length: months }, (_, at) => stepOf(month + at + 1));
      const span = { market: market(), steps: steps.slice(withoutBars), actions };
      Array.from(settle(book, { ...span, untilMs: closeOf(month + months) }));
      month += months;
    },
    held: () => ({
      cash: book.cash.toFixed(2),
      ...Object.fromEntries([...book.positions].map(([id, one]) => [id, one.quantity.toString()])),
    }),
    growth: () => growthOn(growthBaseOf(book.life), equity()).toFixed(6),
    postings: () =>
      book.unsaved.postings.map(({ kind, timeMs, cash }) => `${kind} ${timeMs} ${cash}`),
  };
}

const EVENTS = Array.from({ length: 360 }, (_, at) => ({
  month: at + 1,
  ...lifeEventIn(SEED, at + 1),
})).filter(({ kind }) => kind);

/** A saver one month before a bill of 1,000 or more, with nothing but `cash`. */
function beforeLargeBill(cash, settings = {}) {
  const { month, pays } = EVENTS.find((event) => Number(event.pays) <= -10);
  const one = saver({ cash, events: true, ...settings });
  one.book.life.month = month - 1;
  const toBill = () => one.pass(month, month - 1);
  return { ...one, toBill, bill: -100 * Number(pays) };
}

describe("a payday", () => {
  it("grows the pay with prices, and pays months that had no close with the next", () => {
    const one = saver({ inflation: 1 });
    one.pass();
    expect(one.held()).toEqual({ cash: "1101.00" });
    one.pass(3, 2);
    expect(one.held()).toEqual({ cash: "1413.00" });
    expect(one.growth()).toBe("1.000000");
  });

  it("splits pay and dividends by the plan, and leaves earlier savings alone", () => {
    const actions = [{ kind: "DIVIDEND", ticker: "A", perShare: "2", timeMs: closeOf(2) }];
    const one = saver({ actions });
    one.plan({ A: 50, B: 30 });
    one.pass(2);
    // 100, then 100 and a dividend of 10: half buys A, and a fifth is saved.
    expect(one.held()).toEqual({ cash: "1042.00", A: "10.5", B: "6.3" });
  });

  it("carries what is too little for a whole share and its fee to the next payment", () => {
    const one = saver({ allowFractions: false, commission: 5, prices: () => ({ A: 120 }) });
    one.plan({ A: 50 });
    one.pass(2);
    expect(one.held()).toEqual({ cash: "1200.00" });
    one.pass(3);
    // 150 bought one for 125. The 25 left and 100 more bought the second.
    expect(one.held()).toEqual({ cash: "1250.00", A: "2" });
  });

  it("obeys the game's limits, and says which one refused", () => {
    const one = saver({ cash: 100, maxPositionPercent: new Decimal(40) });
    one.plan({ A: 90, B: 10 });
    one.pass();
    expect(one.held()).toEqual({ cash: "190.00", B: "1" });
    expect(one.book.life.refused).toEqual({ A: "POSITION_CAP" });
  });

  it("rebalances on each twelfth, and sells what the plan does not name", () => {
    const one = saver({ prices: (month) => (month >= 12 ? { A: 20 } : {}) });
    one.order({ ticker: "B", quantity: 10 });
    one.plan({ A: 50 }, { rebalance: "YEARLY" });
    one.pass(11);
    expect(one.held()).toEqual({ cash: "1450.00", A: "55", B: "10" });
    one.pass();
    // 1,550 + 55 × 20 + 100 = 2,750.
    expect(one.held()).toEqual({ cash: "1375.00", A: "68.75" });
  });

  it("invests what a takeover paid by the rest of the plan", () => {
    const end = { kind: "SERIES_END", ticker: "A", lastPrice: "20", timeMs: closeOf(2) };
    const one = saver({ actions: [end] });
    one.plan({ A: 50, B: 50 });
    one.pass(2);
    expect(one.held()).toEqual({ cash: "1100.00", B: "15" });
    expect(one.book.life.plan.targets).toEqual([{ ticker: "B", percent: "50" }]);
  });

  it("is the same however the clock is moved", () => {
    const play = (strides) => {
      const percent = new Decimal(1);
      const one = saver({
        cash: 50,
        events: true,
        inflation: 1,
        commission: 1,
        interest: {
          cashPercent: percent,
          loanPercent: percent,
          borrowPercent: percent,
          floating: true,
        },
        prices: (month) => ({ A: 10 + (month % 7), B: 30 - (month % 5) }),
      });
      one.plan({ A: 60, B: 35 }, { rebalance: "YEARLY" });
      for (const months of strides) one.pass(months);
      return [one.postings(), one.book.life];
    };
    const stepped = play(Array(120).fill(1));
    expect(stepped[0].filter((line) => line.startsWith("PAY"))).toHaveLength(120);
    expect(play([120])).toEqual(stepped);
    expect(play([7, 50, 0, 63])).toEqual(stepped);
  });
});

describe("a bill", () => {
  it("takes cash first, then sells in proportion, even shares that an order claims", () => {
    const one = beforeLargeBill(5000);
    one.plan({ A: 60, B: 30 }, { rebalanceNow: true });
    one.order({ ticker: "A", type: "SELL", kind: "LIMIT", limitPrice: 99, quantity: 300 });
    one.toBill();
    const short = one.bill - 500 - 100;
    expect(Number(one.held().A)).toBeCloseTo(300 - (short * 2) / 3 / 10, 2);
    expect(Number(one.held().B)).toBeCloseTo(150 - short / 3 / 10, 2);
    expect(one.held().cash).toBe("0.00");
    expect(one.book.openOrders.size).toBe(0);
    expect(one.book.life.lastEvent).toMatchObject({ amount: `-${one.bill}`, sold: `${short}` });
  });

  it("leaves a debt that pay clears first, and is no loss", () => {
    const one = beforeLargeBill(100, { prices: (month) => (month > 0 ? { A: 15 } : {}) });
    one.plan({ A: 100 }, { rebalanceNow: true });
    one.toBill();
    const debt = one.bill - 150 - 100;
    expect(one.held()).toEqual({ cash: (-debt).toFixed(2) });
    expect(one.growth()).toBe("1.500000");
    one.book.rules.life.eventSeed = null;
    one.pass(Math.floor(debt / 100));
    expect(one.book.positions.size).toBe(0);
    one.pass();
    expect(Number(one.held().A) * 15).toBeCloseTo(100 - (debt % 100), 2);
    expect(Number(one.growth())).toBeCloseTo(1.5, 3);
  });

  it("that leaves less than its sale's fee is no loss either", () => {
    const { bill } = beforeLargeBill(1);
    const one = beforeLargeBill(bill - 95, { commission: 10 });
    one.book.rules.commission = new Decimal(0);
    one.plan({ A: 100 }, { rebalanceNow: true });
    one.book.rules.commission = new Decimal(10);
    one.toBill();
    expect(one.held()).toEqual({ cash: "-5.00" });
    one.plan({});
    one.pass(2);
    expect(one.growth()).toBe("1.000000");
  });

  it("or a windfall of each kind comes once in thirty years, over six months apart", () => {
    expect(EVENTS.map(({ kind }) => kind).sort()).toEqual(LIFE_EVENT_KINDS.toSorted());
    const gaps = EVENTS.map(({ month }, at) => month - (EVENTS[at - 1]?.month ?? 0));
    expect(Math.min(...gaps)).toBeGreaterThan(6);
  });
});

describe("a new plan", () => {
  it("waits for the next payday to rebalance where orders wait for the next price", () => {
    const one = saver({ execution: "NEXT_PRICE", prices: (month) => ({ A: 10 + 10 * month }) });
    one.plan({ A: 100 }, { rebalanceNow: true });
    expect(one.held()).toEqual({ cash: "1000.00" });
    one.pass();
    expect(one.held()).toEqual({ cash: "0.00", A: "55" });
  });

  it("sells nothing that no trade is left to invest again", () => {
    const one = saver({ limits: { maxTrades: 1 } });
    one.plan({ A: 100 }, { rebalanceNow: true });
    one.plan({ B: 100 }, { rebalanceNow: true });
    expect(one.held()).toEqual({ cash: "0.00", A: "100" });
  });

  it("counts as one change a month, after the month of the first", () => {
    const one = saver();
    for (const percents of [{ A: 1 }, { A: 2 }]) one.plan(percents);
    one.pass();
    one.plan({ A: 2 });
    expect(one.book.life.changeCount).toBe(0);
    for (const percents of [{ A: 3 }, { B: 4 }]) one.plan(percents);
    expect(one.book.life).toMatchObject({
      changeCount: 1,
      firstPlan: { month: 0, plan: { targets: [{ ticker: "A", percent: "2" }] } },
    });
  });
});

import { describe, expect, test } from "vitest";
import { Decimal } from "../money/decimal";
import { DAY_MS } from "../time/time";
import { checkTask } from "./check-task";
import { stancesOf } from "./stances";

const KINDS = {
  A: { industryId: "ENERGY" },
  B: { industryId: "ENERGY" },
  C: { industryId: "UTILITIES" },
  OILFUND: { isFund: true },
  WORLD: { isFund: true, isBroadFund: true },
  BONDS: { isFund: true, isBroadFund: true, isBonds: true },
};
const kindOf = (ticker) => ({
  ...{ industryId: null, isFund: false, isBroadFund: false, isBonds: false },
  ...KINDS[ticker],
});

const close = (day) => (day + 1) * DAY_MS - 1;
const at = (day, wallMs = 0) => ({ timeMs: close(day), wallMs });

/** One share for each unit of cost. A negative cost sells, or shorts. */
const trade = (day, ticker, cost, wallMs = 0, cash = -cost) => ({
  ...at(day, wallMs),
  ticker,
  ...{ cash: new Decimal(cash), cost: new Decimal(cost), quantity: new Decimal(cost) },
});
const order = (day, terms = {}) => ({
  ...{ ...at(day), kind: "MARKET", hasStopLoss: false, note: null },
  ...terms,
});

/** From 1,000 in cash on day 0. */
function check(terms, { trades = [], orders = [], today = 100, planMs = null, ...bounds }) {
  const stances = stancesOf([trade(0, null, 0, 0, 1000), ...trades], kindOf, (one) => one.wallMs);
  const evidence = { stances, orders, planMs, untilMs: close(today) };
  return checkTask(terms, evidence, { opens: null, due: null, ...bounds });
}
const earned = (terms, history) => check(terms, history).earned;
const bought = (costs) => ({
  trades: Object.entries(costs).map(([ticker, cost]) => trade(1, ticker, cost)),
});

describe("holding", () => {
  const three = { kind: "HOLD_POSITIONS", count: 3 };

  test("positions must be held at the same time, and a short is one", () => {
    expect(check(three, bought({ A: 1, B: 1 }))).toEqual({
      earned: null,
      progress: { have: 2, need: 3 },
    });
    expect(earned(three, bought({ A: 1, B: 1, C: -1 }))).toBe("ON_TIME");
    const trades = [trade(1, "A", 5), trade(1, "B", 5), trade(1, "A", -5), trade(1, "C", 5)];
    expect(earned(three, { trades })).toBeNull();
  });

  test("a mark stays when the position is sold", () => {
    const trades = [...bought({ A: 1, B: 1, C: 1 }).trades, trade(2, "A", -1)];
    expect(check(three, { trades })).toEqual({ earned: "ON_TIME", progress: { have: 2, need: 3 } });
  });

  test("two stocks of one industry, a fund and a short add no industry", () => {
    const two = { kind: "HOLD_INDUSTRIES", count: 2 };
    expect(earned(two, bought({ A: 1, B: 1, WORLD: 1, C: -1 }))).toBeNull();
    expect(earned(two, bought({ A: 1, C: 1 }))).toBe("ON_TIME");
  });

  test("a share may equal its limit, and not exceed it by a cent", () => {
    const half = { kind: "KEEP_BELOW_SHARE", percent: 50 };
    expect(earned(half, bought({ A: 300, B: 300 }))).toBe("ON_TIME");
    expect(check(half, bought({ A: 300, B: 300.01 }))).toEqual({
      earned: null,
      progress: { have: 50.1, need: 50, ticker: "B" },
    });
  });

  test("cash and an empty portfolio spread nothing; a broad fund does, and a narrow one does not", () => {
    const quarter = { kind: "KEEP_BELOW_SHARE", percent: 25 };
    expect(earned({ ...quarter, percent: 100 }, {})).toBeNull();
    expect(earned(quarter, bought({ A: 1 }))).toBeNull();
    expect(earned(quarter, bought({ OILFUND: 900 }))).toBeNull();
    expect(earned(quarter, bought({ WORLD: 900 }))).toBe("ON_TIME");
    expect(earned(quarter, bought({ A: -101, WORLD: 300 }))).toBeNull();
    expect(earned(quarter, bought({ A: -100, WORLD: 300 }))).toBe("ON_TIME");
  });

  test.each([
    ["HOLD_FUND", { A: 1, WORLD: -1 }, { OILFUND: 1 }],
    ["HOLD_BONDS", { WORLD: 1, BONDS: -1 }, { BONDS: 1 }],
  ])("%s needs one that is owned", (kind, not, enough) => {
    expect(earned({ kind }, bought(not))).toBeNull();
    expect(earned({ kind }, bought(enough))).toBe("ON_TIME");
  });

  test("what is held at the opening counts, and what was sold before it does not", () => {
    const trades = [trade(1, "WORLD", 1), trade(5, "WORLD", -1, 20)];
    expect(earned({ kind: "HOLD_FUND" }, { trades, opens: at(5, 19) })).toBe("ON_TIME");
    expect(earned({ kind: "HOLD_FUND" }, { trades, opens: at(5, 20) })).toBeNull();
  });

  test("on a day that stands still, the wall clock tells late from on time", () => {
    const trades = [trade(5, "WORLD", 1, 20)];
    expect(earned({ kind: "HOLD_FUND" }, { trades, due: at(5, 20) })).toBe("ON_TIME");
    expect(earned({ kind: "HOLD_FUND" }, { trades, due: at(5, 19) })).toBe("LATE");
    expect(earned({ kind: "HOLD_FUND" }, { trades, due: at(4, 99) })).toBe("LATE");
  });
});

describe("staying invested", () => {
  const stay = { kind: "STAY_INVESTED", percent: 80, days: 10 };
  const trades = [trade(1, "A", 800)];

  test("80% from day 1 is enough on day 11", () => {
    expect(check(stay, { trades, today: 10 })).toEqual({
      earned: null,
      progress: { have: 9, need: 10 },
    });
    expect(earned(stay, { trades, today: 11 })).toBe("ON_TIME");
    expect(earned(stay, { trades, due: at(11) })).toBe("ON_TIME");
    expect(earned(stay, { trades, due: at(10) })).toBe("LATE");
  });

  test("a cent less never starts the run", () => {
    expect(check(stay, bought({ A: 799.99 })).progress).toEqual({
      have: 0,
      need: 10,
      percent: 79.9,
    });
  });

  test("a swap within a day keeps the run, and a night in cash starts it again", () => {
    const swapOn = (day) => [...trades, trade(5, "A", -800), trade(day, "B", 800)];
    expect(earned(stay, { trades: swapOn(5), today: 11 })).toBe("ON_TIME");
    expect(check(stay, { trades: swapOn(6), today: 15 }).progress.have).toBe(9);
    expect(earned(stay, { trades: swapOn(6), today: 16 })).toBe("ON_TIME");
  });

  test("a sale on the day that completes it is in time, and one a day sooner is not", () => {
    expect(earned(stay, { trades: [...trades, trade(11, "A", -800)] })).toBe("ON_TIME");
    expect(earned(stay, { trades: [...trades, trade(10, "A", -800)] })).toBeNull();
  });

  test("days before the opening do not count", () => {
    expect(earned(stay, { trades, opens: at(50), today: 59 })).toBeNull();
    expect(earned(stay, { trades, opens: at(50), today: 60 })).toBe("ON_TIME");
  });

  test("a loan makes it no more than 100%, and a short's proceeds are not the player's cash", () => {
    expect(earned({ ...stay, percent: 100 }, bought({ A: 1500 }))).toBe("ON_TIME");
    expect(earned(stay, bought({ A: 800, B: -500 }))).toBe("ON_TIME");
  });
});

describe("orders", () => {
  test.each([
    [{ kind: "MARKET" }, null, null],
    [{ kind: "LIMIT" }, "ON_TIME", null],
    [{ kind: "STOP" }, null, "ON_TIME"],
    [{ kind: "STOP_LIMIT" }, "ON_TIME", "ON_TIME"],
    [{ kind: "TRAILING_STOP" }, null, "ON_TIME"],
    [{ hasStopLoss: true }, null, "ON_TIME"],
  ])("%o as a limit and as a stop", (terms, limit, stop) => {
    const orders = [order(1, terms)];
    expect(earned({ kind: "USE_LIMIT_ORDER" }, { orders })).toBe(limit);
    expect(earned({ kind: "USE_STOP_ORDER" }, { orders })).toBe(stop);
  });

  test("only an order since the opening counts", () => {
    const orders = [order(3, { kind: "LIMIT", wallMs: 20 })];
    expect(earned({ kind: "USE_LIMIT_ORDER" }, { orders, opens: at(3, 20) })).toBeNull();
    expect(earned({ kind: "USE_LIMIT_ORDER" }, { orders, opens: at(3, 19) })).toBe("ON_TIME");
  });

  test("a reason is counted in characters, without padding or repeats", () => {
    const reasons = { kind: "GIVE_REASONS", count: 2, length: 5 };
    const notes = ["cheap", "CHEAP ", "dear", "a      b", "📈📈📈", null];
    const orders = notes.map((note) => order(1, { note }));
    expect(check(reasons, { orders })).toEqual({ earned: null, progress: { have: 1, need: 2 } });
    const more = [...orders, order(9, { note: "solid" })];
    expect(earned(reasons, { orders: more, due: at(9) })).toBe("ON_TIME");
    expect(earned(reasons, { orders: more, due: at(8) })).toBe("LATE");
  });
});

test("a plan counts from its month, even if that was before the opening", () => {
  const plan = { kind: "SET_PLAN" };
  expect(earned(plan, {})).toBeNull();
  expect(earned(plan, { planMs: 31 * DAY_MS, opens: at(40) })).toBe("ON_TIME");
  expect(earned(plan, { planMs: 31 * DAY_MS, due: at(30) })).toBe("LATE");
});

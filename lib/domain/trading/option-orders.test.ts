import { describe, expect, test } from "vitest";
import { CALL, optionScenario, PUT } from "@/test/option-scenario";
import { Decimal } from "../money/decimal";

describe("a bid of zero", () => {
  const worthless = { X: 50, [CALL]: [0, 0.001, 0.01] };

  test("refuses a market order to sell or write, and lets a limit order wait", () => {
    const { trade, limit, day } = optionScenario();
    trade("BUY", 1, CALL);
    day(worthless);
    expect([trade("SELL", 1, CALL).cause, trade("SHORT", 1, CALL).cause]).toEqual([
      "NO_BID",
      "NO_BID",
    ]);
    expect(limit("SELL", 1, CALL, 0.01).order.status).toBe("OPEN");
  });

  test("keeps a market order waiting until somebody bids", () => {
    const { trade, day, fills } = optionScenario({ execution: "NEXT_PRICE" });
    trade("BUY", 1, CALL);
    day({ [CALL]: 5 });
    trade("SELL", 1, CALL);
    day(worthless);
    day({ [CALL]: [0.02, 0.03, 0.04] });
    expect(fills()).toEqual(["BUY 1 at 5", "SELL 1 at 0.02"]);
  });
});

describe("a split", () => {
  const threeForTwo = [{ X: 66, [CALL]: 3, [PUT]: 3 }, { split: [3, 2] }];

  test("of 3:2 leaves part of a contract, which goes only with the whole position", () => {
    const { trade, day, held } = optionScenario();
    trade("BUY", 100);
    trade("SHORT", 1, CALL);
    day(...threeForTwo);
    expect([held(), held(CALL), trade("SELL", 1).cause]).toEqual([
      "150",
      "-1.5",
      "SHARES_INSUFFICIENT",
    ]);
    expect(trade("COVER", 0.5, CALL).cause).toBe("WHOLE_CONTRACTS_ONLY");
    expect(trade("BUY", 1.5, PUT).cause).toBe("WHOLE_CONTRACTS_ONLY");
    expect(String(trade("COVER", 1.5, CALL).fill.amount)).toBe("-450");
  });

  test("restates an order, whose limit can still be changed", () => {
    const { limit, day, amend, fills } = optionScenario();
    const { order } = limit("BUY", 1, CALL, 3);
    day(...threeForTwo);
    expect(amend(order, { quantity: 2.5 }).cause).toBe("WHOLE_CONTRACTS_ONLY");
    amend(order, { limitPrice: 3 });
    expect(fills()).toEqual(["BUY 1.5 at 3"]);
  });

  test("of 1:3 pays out what is less than a hundredth", () => {
    const { trade, day, held, cash } = optionScenario();
    trade("BUY", 1, CALL);
    day({ X: 300, [CALL]: 15 }, { split: [1, 3] });
    // A third of one share's option at 15.
    expect([held(CALL), cash()]).toEqual(["0.33", "99505.00"]);
  });

  test.each([
    [3, 2],
    [7, 1],
    [6, 1],
  ])("of %i:%i sets not a cent more aside", (...split) => {
    const puts = [55, 70, 80, 95].map((strike) => `X-197001-P${strike}`);
    const { trade, day, power } = optionScenario({
      prices: Object.fromEntries(puts.map((put) => [put, 1])),
    });
    for (const put of puts) trade("SHORT", 1, put);
    day({}, { split });
    // 100,000 + 400 − 100 × (55 + 70 + 80 + 95).
    expect(power()).toBe("70400.00");
  });
});

describe("amending an order", () => {
  test("to write calls claims more shares, or frees some", () => {
    const { trade, limit, amend } = optionScenario();
    trade("BUY", 300);
    const { order } = limit("SHORT", 2, CALL, 6);
    expect(amend(order, { quantity: 4 }).cause).toBe("UNCOVERED_CALL");
    amend(order, { quantity: 3 });
    expect(trade("SELL", 1).cause).toBe("SHARES_INSUFFICIENT");
    amend(order, { quantity: 1 });
    expect(trade("SELL", 200).fill).toBeDefined();
  });

  test("to write puts reserves their strike, whatever the limit", () => {
    const { limit, amend, power } = optionScenario();
    const { order } = limit("SHORT", 2, PUT, 6);
    expect(amend(order, { quantity: 11 }).cause).toBe("FUNDS_INSUFFICIENT");
    amend(order, { quantity: 3, limitPrice: 9 });
    expect(power()).toBe("70000.00");
    // It fills at the bid, and 1,500 come in.
    amend(order, { limitPrice: 5 });
    expect(power()).toBe("71500.00");
  });
});

test("a game's limits look at an option's stock, and leave its closing alone", () => {
  const limits = {
    maxTrades: 2,
    minPrice: new Decimal(50),
    maxVolumePercent: new Decimal(1),
    allowedTickers: new Set(["X"]),
  };
  const other = "Y-197001-C100";
  const { trade, day, market } = optionScenario({ limits, prices: { Y: 100, [other]: 5 } });
  market.volumeAt = () => new Decimal(100);
  expect(trade("BUY", 1, other).cause).toBe("TICKER_NOT_ALLOWED");
  expect(trade("BUY", 10, CALL).fill).toBeDefined();
  day({ X: 49, [PUT]: 51 });
  expect(trade("BUY", 1, PUT).cause).toBe("PRICE_TOO_LOW");
  day({ X: 50, [PUT]: 50 });
  expect(trade("SHORT", 1, PUT).fill).toBeDefined();
  expect(trade("BUY", 1, CALL).cause).toBe("TRADE_LIMIT");
  expect([trade("SELL", 10, CALL).cause, trade("COVER", 1, PUT).cause]).toEqual([
    undefined,
    undefined,
  ]);
});

test("an option's order that was accepted fills though its stock has fallen below the lowest price", () => {
  const { limit, day, fills } = optionScenario({ limits: { minPrice: new Decimal(50) } });
  limit("BUY", 1, CALL, 4);
  day({ X: 40 });
  day({ X: 40, [CALL]: 1 });
  expect(fills()).toEqual(["BUY 1 at 1"]);
});

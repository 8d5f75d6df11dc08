import { describe, expect, test } from "vitest";
import { scenario } from "@/test/scenario";
import { Decimal } from "../money/decimal";
import { tradesLeft } from "./trade-limits";

function limited({ maxTrades = null, minPrice, percent, tickers, volume, ...rest }) {
  const limits = {
    maxTrades,
    minPrice: minPrice ? new Decimal(minPrice) : null,
    maxVolumePercent: percent ? new Decimal(percent) : null,
    allowedTickers: tickers ? new Set(tickers) : null,
  };
  const play = scenario({ limits, ...rest });
  play.market.volumeAt = () => (volume ? new Decimal(volume) : undefined);
  return play;
}

describe("a number of trades", () => {
  test("counts buys and shorts, and a waiting one holds its place until it ends", () => {
    const { book, trade, place, amend, day, fates } = limited({ maxTrades: 3 });
    trade("SHORT", 1);
    trade("COVER", 1);
    trade("BUY", 1);
    const { order } = place({ kind: "LIMIT", limitPrice: 90, timeInForce: "DAY" });
    expect([tradesLeft(book), trade("BUY", 1).cause]).toEqual([0, "TRADE_LIMIT"]);
    expect(amend(order, { quantity: 2 }).cause).toBeUndefined();
    day(100);
    expect(tradesLeft(book)).toBe(1);
    place({ kind: "LIMIT", limitPrice: 90 });
    day(90);
    expect([tradesLeft(book), ...fates().slice(-2)]).toEqual([0, "DAY_ENDED", "FILLED"]);
    expect(trade("SELL", 2).fill).toBeDefined();
  });
});

test("no limit binds an exit or a forced order", () => {
  const limits = { maxTrades: 1, minPrice: 100, percent: 1, volume: 1_000 };
  const bracket = limited(limits);
  bracket.place({ quantity: 10, stopLoss: 95 });
  bracket.market.volumeAt = () => new Decimal(1);
  bracket.day(50);
  expect(bracket.fills()).toEqual(["BUY 10 at 100", "SELL 10 at 50"]);

  const short = limited({ ...limits, cash: 1_000 });
  short.trade("SHORT", 10);
  short.market.volumeAt = () => new Decimal(1);
  short.day(170);
  short.day(170);
  expect(short.fills()).toEqual(["SHORT 10 at 100", "COVER 10 at 170"]);
});

test("the lowest price is in the portfolio's currency, when placing, amending and filling", () => {
  // 400 pence at 0.0125 dollars a penny are 5 dollars exactly.
  const { trade, place, amend, day, fates } = limited({ minPrice: 5, price: 400, rate: 0.0125 });
  expect(trade("BUY", 1).fill).toBeDefined();
  expect(place({ kind: "LIMIT", limitPrice: 399 }).cause).toBe("PRICE_TOO_LOW");
  day(500);
  const { order } = place({ kind: "LIMIT", limitPrice: 450 });
  expect(amend(order, { limitPrice: 399 }).cause).toBe("PRICE_TOO_LOW");
  day(399);
  expect([fates().at(-1), trade("BUY", 1).cause]).toEqual(["PRICE_TOO_LOW", "PRICE_TOO_LOW"]);
});

describe("a share of the volume", () => {
  // 2.5% of 1,010 is 25.25.
  const limits = { percent: 2.5, volume: 1_010 };

  test("adds up a day's buys and shorts, which a sale does not give back", () => {
    const { trade, place, day } = limited(limits);
    trade("BUY", 20);
    trade("SELL", 20);
    expect(String(trade("SHORT", 6).left)).toBe("5");
    expect(place({ amount: 600 }).cause).toBe("VOLUME_LIMIT");
    expect(trade("BUY", 5).fill).toBeDefined();
    day(100);
    expect(trade("BUY", 25).fill).toBeDefined();
  });

  test("holds for waiting orders that come to fill together", () => {
    const { trade, place, amend, day, fates } = limited({ ...limits, execution: "NEXT_PRICE" });
    const { order } = trade("BUY", 20);
    expect(trade("BUY", 6).cause).toBe("VOLUME_LIMIT");
    expect(amend(order, { quantity: 26 }).cause).toBe("VOLUME_LIMIT");
    for (const quantity of [6, 5]) place({ kind: "LIMIT", limitPrice: 95, quantity });
    day(95);
    expect(fates()).toEqual(["FILLED", "VOLUME_LIMIT", "FILLED"]);
  });

  test("does not bind where no volume is known", () => {
    expect(limited({ percent: 1 }).trade("BUY", 1_000).fill).toBeDefined();
  });
});

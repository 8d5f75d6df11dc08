import { describe, expect, test } from "vitest";
import { SCENARIOS } from "@/lib/contract/generated-datasets";
import { INDUSTRIES } from "@/lib/domain/prices/instrument";
import { CATALOGUE } from "../../catalogue/catalogue";
import { COMPANIES, inventedEntryOf } from "../../invented/invented-companies";
import { generateMarket } from "./generate-market";

const MARKETS = Array.from({ length: 40 }, (_, seed) =>
  generateMarket(Buffer.from(String(seed)), SCENARIOS[seed % 4]),
);
const stocksOf = (market) => market.filter(({ kind }) => kind === "STOCK");
const find = (market, ticker) => market.find((series) => series.ticker === ticker);
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

/** What a holder gains from each close to the next day's `price`, with splits and dividends. */
function returnsOf({ days }, price = "close") {
  return days.slice(1).map(({ bar, split, dividend }, at) => {
    const shares = split ? split.newShares / split.oldShares : 1;
    return (bar[price] * shares) / (days[at].bar.close - Number(dividend)) - 1;
  });
}

function correlation(a, b) {
  const [meanA, meanB] = [mean(a), mean(b)];
  const product = (x, meanX, y, meanY) =>
    mean(x.map((value, at) => (value - meanX) * (y[at] - meanY)));
  return (
    product(a, meanA, b, meanB) /
    Math.sqrt(product(a, meanA, a, meanA) * product(b, meanB, b, meanB))
  );
}

describe("the companies", () => {
  test("are 24, in every industry, and none is in the catalogue", () => {
    expect(new Set(MARKETS[0].map(({ ticker }) => ticker)).size).toBe(26);
    expect(new Set(COMPANIES.map(({ industryId }) => industryId))).toEqual(new Set(INDUSTRIES));
    const real = [...CATALOGUE.values()].flatMap(({ id, name }) => [id.split(".")[0], name]);
    expect(
      MARKETS[0].filter(({ ticker, name }) => real.includes(ticker) || real.includes(name)),
    ).toEqual([]);
  });

  test("are not known by their ticker alone", () => {
    expect(inventedEntryOf("QUIBIT", "Quibblebit Software")?.industryId).toBe("TECHNOLOGY");
    expect(inventedEntryOf("QUIBIT", "QUIBIT")).toBeUndefined();
  });

  test("take turns to do well", () => {
    const ranks = MARKETS.map((market) =>
      stocksOf(market)
        .map((stock) => ({ ticker: stock.ticker, gain: mean(returnsOf(stock)) }))
        .sort((a, b) => a.gain - b.gain)
        .map(({ ticker }) => ticker),
    );
    for (const { ticker } of COMPANIES) {
      // By chance the mean rank is 11.5, with a standard deviation of 1.1.
      expect(Math.abs(mean(ranks.map((order) => order.indexOf(ticker))) - 11.5)).toBeLessThan(4);
    }
  });
});

describe("the bars", () => {
  test("depend on the seed and the scenario alone", () => {
    expect(generateMarket(Buffer.from("0"), "GROWTH")).toEqual(MARKETS[0]);
    expect(find(MARKETS[4], "QUIBIT").days[0]).not.toEqual(find(MARKETS[0], "QUIBIT").days[0]);
  });

  test("fall on every weekday of a year and a half", () => {
    const days = MARKETS[0][0].days.map(({ day }) => day);
    expect([days[0], days[130], days.at(-1)]).toEqual(["2049-07-05", "2050-01-03", "2050-12-30"]);
    expect(new Set(days).size).toBe(78 * 5);
    expect(days.filter((day) => [0, 6].includes(new Date(day).getUTCDay()))).toEqual([]);
  });

  test("are in cents, hold their open and close, and have a volume", () => {
    const isSound = ({ open, high, low, close, volume }, kind) =>
      [open, high, low, close].every((price) => /^\d+\.\d\d$/.test(price)) &&
      Number(low) > 0.5 &&
      Number(low) <= Math.min(open, close) &&
      Number(high) >= Math.max(open, close) &&
      (kind === "INDEX" ? /^0$/ : /^[1-9]\d*$/).test(volume);
    for (const { kind, days } of MARKETS.flat()) {
      expect(days.filter(({ bar }) => !isSound(bar, kind))).toEqual([]);
    }
  });

  test("open with gaps, and have fat tails", () => {
    const stocks = stocksOf(MARKETS[0]);
    const gaps = stocks.flatMap((stock) => returnsOf(stock, "open"));
    expect(mean(gaps.map(Math.abs))).toBeGreaterThan(0.003);
    const returns = stocks.flatMap((stock) => returnsOf(stock));
    const moment = (power) => mean(returns.map((value) => value ** power));
    // A normal distribution has 3.
    expect(moment(4) / moment(2) ** 2).toBeGreaterThan(4);
  });

  test("move with the market, and more so with their industry", () => {
    const between = (a, b) =>
      mean(
        MARKETS.map((market) =>
          correlation(returnsOf(find(market, a)), returnsOf(find(market, b))),
        ),
      );
    expect(between("QUIBIT", "^PAPER")).toBeGreaterThan(0.3);
    expect(between("QUIBIT", "ZIGGLE")).toBeGreaterThan(between("QUIBIT", "GLOOPO") + 0.15);
  });

  test("of the index and its fund follow the mean of the companies", () => {
    for (const market of MARKETS) {
      const stocks = stocksOf(market).map((stock) => returnsOf(stock));
      for (const ticker of ["^PAPER", "PAPERF"]) {
        const errors = returnsOf(find(market, ticker)).map((gain, day) =>
          Math.abs(gain - mean(stocks.map((returns) => returns[day]))),
        );
        // Only the rounding to cents lies between them.
        expect(Math.max(...errors)).toBeLessThan(0.0005);
      }
    }
  });
});

describe("corporate actions", () => {
  test("three stocks split during the year, and their holders see no jump", () => {
    const gaps = MARKETS.flatMap((market) => {
      const splits = market.flatMap((series) =>
        series.days.flatMap(({ day, split }, at) => (split ? { series, day, at } : [])),
      );
      expect(splits.map(({ day }) => day > "2050-01-03")).toEqual([true, true, true]);
      return splits.map(({ series, at }) => Math.abs(returnsOf(series, "open")[at - 1]));
    });
    // The smallest split, missed or counted twice, would be a jump of 50%.
    expect(Math.max(...gaps)).toBeLessThan(0.1);
    expect(mean(gaps)).toBeLessThan(0.015);
  });

  test("dividends are quarterly, and come off the price", () => {
    const payers = MARKETS.flat().filter(({ days }) => days.some(({ dividend }) => dividend));
    const exDays = payers.flatMap(({ days }) => {
      const paid = days.flatMap(({ bar, dividend }, at) => {
        const before = days[at - 1]?.bar.close;
        return dividend ? { drop: 1 - bar.open / before, paid: dividend / before } : [];
      });
      expect(paid).toHaveLength(6);
      return paid;
    });
    expect(payers.length / MARKETS.length).toBeGreaterThan(12);
    expect(mean(exDays.map(({ paid }) => paid))).toBeGreaterThan(0.005);
    expect(Math.abs(mean(exDays.map(({ drop, paid }) => drop - paid)))).toBeLessThan(0.001);
  });
});

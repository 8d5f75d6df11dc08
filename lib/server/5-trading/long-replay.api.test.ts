import { beforeAll, describe, expect, test } from "vitest";
import { createDataset, REAL_DATA_DIR, realFile } from "@/test/datasets";
import { exact, sum, ZERO, type Fraction } from "@/test/model/fraction";
import { signUp, succeeded } from "@/test/player";

const TICKERS = "AAPL AMZN BAC C DUK GOOGL JNJ JPM KO PFE WFC XOM".split(" ");
const FIRST_DATE = "2005-01-03";
const LAST_DATE = "2016-08-10";
const STARTING_CASH = 100_000;
/** Divisible by neither 10 nor 3, so that the reverse splits of C and DUK leave a fraction. */
const SHARES = 107;

const fileOf = (ticker: string): string => `history/WIKI-${ticker}.csv`;

function isoDate(text: string): string {
  const [month, day, year] = text.split("/");
  return year ? `${year}-${month.padStart(2, "0")}-${day.padStart(2, "0")}` : text;
}

function readRows(ticker: string) {
  const [, ...lines] = realFile(fileOf(ticker)).bytes.toString().trim().split(/\r?\n/);
  return lines
    .map((line) => line.split(","))
    .map(([date, , , , close, , dividend, split]) => ({
      date: isoDate(date),
      close,
      dividend,
      split,
    }))
    .filter(({ date }) => date >= FIRST_DATE && date <= LAST_DATE)
    .sort((a, b) => a.date.localeCompare(b.date));
}

/** Buys on the first day and holds. `worth` is, by date, the value plus the net cash it has moved. */
function hold(ticker: string) {
  const [first, ...later] = readRows(ticker);
  let quantity = exact(SHARES);
  let close = exact(first.close);
  let cost = quantity.times(close).round(2, "up");
  let cash = ZERO.minus(cost);
  let dividends = ZERO;
  const value = (): Fraction => quantity.times(close).round(2, "halfEven");
  const worth = new Map([[first.date, cash.plus(value())]]);
  for (const row of later) {
    const split = row.split === "0.333333333" ? exact(1).over(3) : exact(row.split);
    const shares = quantity.times(split);
    quantity = shares.round(0, "down");
    const leftOver = shares.minus(quantity);
    cost = cost.minus(cost.times(leftOver).over(shares).round(2, "halfEven"));
    const dividend = quantity.times(exact(row.dividend)).round(2, "down");
    dividends = dividends.plus(dividend);
    cash = cash.plus(leftOver.times(close.over(split)).round(2, "down")).plus(dividend);
    close = exact(row.close);
    worth.set(row.date, cash.plus(value()));
  }
  return { ticker, quantity, cost, value: value(), cash, dividends, worth };
}

/** On a day that its file lacks, a holding keeps its last worth. */
function dailyEquity(holdings: ReturnType<typeof hold>[]): Map<string, Fraction> {
  const dates = [...new Set(holdings.flatMap(({ worth }) => [...worth.keys()]))].sort();
  let latest: Fraction[] = [];
  return new Map(
    dates.map((date) => {
      latest = holdings.map(({ worth }, index) => worth.get(date) ?? latest[index]);
      return [date, sum(latest).plus(STARTING_CASH)];
    }),
  );
}

async function playReplay() {
  const player = await signUp();
  const post = async (path: string, body: object) => succeeded(await player.post(path, body));
  const files = TICKERS.map((ticker) => ({ ticker, real: fileOf(ticker) }));
  const datasetId = await createDataset(player, ...files);
  const { id, portfolioId } = await post("/games", {
    name: "Buy and hold",
    feed: "REPLAY",
    currency: "USD",
    startingCash: String(STARTING_CASH),
    datasetId,
    startDate: FIRST_DATE,
  });
  for (const ticker of TICKERS) {
    await post("/actions/transactions", {
      type: "BUY",
      ticker,
      quantity: String(SHARES),
      portfolioId,
    });
  }
  await post(`/games/${id}/clock`, { to: LAST_DATE });
  return {
    portfolio: succeeded(await player.get(`/portfolios/${portfolioId}`)),
    performance: succeeded(await player.get(`/portfolios/${portfolioId}/performance`)),
  };
}

describe.skipIf(!REAL_DATA_DIR)(
  `holding twelve real stocks from ${FIRST_DATE} to ${LAST_DATE}`,
  () => {
    let portfolio, performance;
    let holdings: ReturnType<typeof hold>[];
    let equity: Map<string, Fraction>;

    beforeAll(async () => {
      ({ portfolio, performance } = await playReplay());
      holdings = TICKERS.map(hold);
      equity = dailyEquity(holdings);
    });

    test("ends with the cash, equity and dividends that the files give", () => {
      expect(exact(portfolio.cash)).toEqual(
        sum(holdings.map(({ cash }) => cash)).plus(STARTING_CASH),
      );
      expect(exact(portfolio.equity)).toEqual(equity.get(LAST_DATE));
      expect(exact(performance.profit.dividends)).toEqual(
        sum(holdings.map(({ dividends }) => dividends)),
      );
    });

    test("ends with each position's quantity, cost and value", () => {
      const line = ({ ticker, quantity, cost, value }): string =>
        [ticker, ...[quantity, cost, value].map(exact)].join(" ");
      expect(portfolio.positions.map(line).sort()).toEqual(holdings.map(line).sort());
      // AAPL split 2:1 and 7:1, C 1:10 and DUK 1:3.
      const quantities = Object.fromEntries(
        holdings.map((held) => [held.ticker, `${held.quantity}`]),
      );
      expect(quantities).toMatchObject({ AAPL: "1498", C: "10", DUK: "35" });
    });

    test("draws each point of the curve at that day's equity", () => {
      const dates = performance.curve.map(({ date }) => date.slice(0, 10));
      expect([dates[0], dates.at(-1)]).toEqual([FIRST_DATE, LAST_DATE]);
      expect(performance.curve.map((point) => `${exact(point.equity)}`)).toEqual(
        dates.map((date) => `${equity.get(date)}`),
      );
    });

    test("reports the volatility, Sharpe ratio and largest drawdown of the daily equity", () => {
      const series = [STARTING_CASH, ...[...equity.values()].slice(1).map((day) => day.toNumber())];
      const returns = series.slice(1).map((value, index) => value / series[index] - 1);
      const total = (values: number[]): number => values.reduce((a, b) => a + b);
      const mean = total(returns) / returns.length;
      const deviation = Math.sqrt(
        total(returns.map((r) => (r - mean) ** 2)) / (returns.length - 1),
      );
      const falls = series.map(
        (value, index) => 1 - value / Math.max(...series.slice(0, index + 1)),
      );

      expect(performance.days).toBe(returns.length);
      expect(Number(performance.volatilityPercent)).toBeCloseTo(
        deviation * Math.sqrt(252) * 100,
        2,
      );
      expect(Number(performance.sharpeRatio)).toBeCloseTo((mean / deviation) * Math.sqrt(252), 2);
      expect(Number(performance.maxDrawdownPercent)).toBeCloseTo(Math.max(...falls) * 100, 2);
    });
  },
);

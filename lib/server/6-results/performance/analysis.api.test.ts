import { parse } from "csv-parse/sync";
import { describe, expect, test } from "vitest";
import { getCorrelationsContract } from "@/lib/contract/analysis";
import { REAL_DATA_DIR, realFile } from "@/test/datasets";
import { succeeded } from "@/test/player";
import { hostGame, stockX } from "@/test/replay";

const total = (values) => values.reduce((sum, value) => sum + value, 0);
const mean = (values) => total(values) / values.length;
const returnsOf = (values) => values.slice(1).map((value, at) => value / values[at] - 1);
const covariance = (xs, ys) =>
  total(xs.map((x, at) => (x - mean(xs)) * (ys[at] - mean(ys)))) / (xs.length - 1);
/** The API rounds to two places. */
const near = (value) => expect.toSatisfy((text) => Math.abs(Number(text ?? NaN) - value) < 0.006);

const correlationsOf = async ({ client, portfolioId }) =>
  getCorrelationsContract.response
    .strict()
    .parse(succeeded(await client.get(`/portfolios/${portfolioId}/correlations`)));

describe.skipIf(!REAL_DATA_DIR)("on real prices", () => {
  const [START, END] = ["2010-09-01", "2011-08-31"];
  const SHARES = { KO: 400, XOM: 400, JPM: 600 };
  const TICKERS = Object.keys(SHARES);
  /** Some files write 9/1/2010. */
  const isoDay = (date) => new Date(`${date} 12:00 UTC`).toISOString().slice(0, 10);
  const rowsOf = (file, from = START) =>
    parse<Record<string, string>>(realFile(`history/${file}.csv`).bytes, { columns: true })
      .map((row): typeof row => ({ ...row, Date: isoDay(row.Date) }))
      .filter(({ Date }) => Date >= from && Date <= END)
      .sort((a, b) => a.Date.localeCompare(b.Date));
  const sources = [
    ...TICKERS.map((ticker) => ({ ticker, real: `history/WIKI-${ticker}.csv` })),
    { ticker: "^GSPC", real: "history/GSPC.csv" },
  ];

  /** Cash on each trading day. At 3.65% it earns a ten-thousandth a day, paid when a month begins. */
  function cashOn(dates, opening, paidIn = (_at) => 0) {
    let [cash, accrued] = [opening, 0];
    const day = new Date(START);
    return dates.map((date, at) => {
      while (day < new Date(date)) {
        accrued += cash / 10_000;
        day.setUTCDate(day.getUTCDate() + 1);
        if (day.getUTCDate() === 1) [cash, accrued] = [cash + accrued, 0];
      }
      return (cash += paidIn(at));
    });
  }

  test("beta, alpha, its interval and the class's picture match a calculation from the files", async () => {
    const [index, stocks] = [rowsOf("GSPC"), TICKERS.map((ticker) => rowsOf(`WIKI-${ticker}`))];
    const held = (column, at) =>
      total(stocks.map((rows, which) => Number(rows[at][column]) * SHARES[TICKERS[which]]));
    const dates = index.map((row) => row.Date);
    const equities = cashOn(dates, 100_000 - held("Close", 0), (at) =>
      at > 0 ? held("Ex-Dividend", at) : 0,
    ).map((cash, at) => cash + held("Close", at));
    const idle = cashOn(dates, 1);
    const levels = index.map((row) => Number(row.Close));
    const [xs, ys] = [levels, equities].map((values) =>
      returnsOf(values).map((value, at) => value - returnsOf(idle)[at]),
    );
    const beta = covariance(xs, ys) / covariance(xs, xs);
    const alpha = mean(ys) - beta * mean(xs);
    const squares = total(ys.map((y, at) => (y - alpha - beta * xs[at]) ** 2));
    const error = Math.sqrt(
      ((squares / 250) * total(xs.map((x) => x * x))) / (252 * 251 * covariance(xs, xs)),
    );
    // Student's t for 250 degrees of freedom.
    const margin = 1.969498 * error;
    const gaps = ys.map((y, at) => y - xs[at]);
    const yearly = (values) => 100 * Math.sqrt(252 * covariance(values, values));

    const play = await hostGame(sources, { startDate: START, cashRatePercent: "3.65" });
    for (const ticker of TICKERS) succeeded(await play.trade("BUY", SHARES[ticker], ticker));
    await play.clock({ advance: 19 });
    expect(await play.performance()).toMatchObject({ beta: null, alphaPercent: null });
    await play.clock({ advance: 1 });
    expect((await play.performance()).beta).not.toBeNull();
    await play.clock({ to: END });
    expect(await play.performance()).toMatchObject({
      days: 252,
      beta: near(beta),
      alphaPercent: near(25_200 * alpha),
      alphaLowPercent: near(25_200 * (alpha - margin)),
      alphaHighPercent: near(25_200 * (alpha + margin)),
      trackingErrorPercent: near(yearly(gaps)),
    });
    expect(succeeded(await play.client.get(`/games/${play.game.id}/debrief`))).toMatchObject({
      players: [{ volatilityPercent: near(yearly(returnsOf(equities))) }],
      yardsticks: {
        cashPercent: near(100 * (idle.at(-1) - 1)),
        benchmarkPercent: near(100 * (levels.at(-1) / levels[0] - 1)),
        benchmarkVolatilityPercent: near(yearly(returnsOf(levels))),
      },
    });
  });

  test("correlations are those of the year before the clock, and a short counts against the average", async () => {
    const play = await hostGame(sources.slice(0, 2), { startDate: END, allowShort: true });
    succeeded(await play.trade("BUY", 400, "KO"));
    succeeded(await play.trade("SHORT", 100, "XOM"));
    // 375 days before the clock.
    const from = "2010-08-21";
    const [ko, xom] = ["KO", "XOM"].map((ticker) =>
      returnsOf(rowsOf(`WIKI-${ticker}`, from).map((row) => Number(row["Adj. Close"]))),
    );
    const expected = covariance(ko, xom) / Math.sqrt(covariance(ko, ko) * covariance(xom, xom));
    const { pairs, averageCorrelation } = await correlationsOf(play);
    expect(pairs).toMatchObject([{ first: "KO", second: "XOM", correlation: near(expected) }]);
    expect(averageCorrelation).toBe(`-${pairs[0].correlation}`);
  });
});

test("correlations cover the ten largest holdings, and know no later prices", async () => {
  const tickers = [..."ABCDEFGHIJK"];
  const prices = Array.from({ length: 30 }, (_, day) => 10 + (day % 3));
  const play = await hostGame(tickers.map((ticker) => ({ ...stockX(...prices), ticker })));
  for (const [at, ticker] of tickers.entries()) succeeded(await play.trade("BUY", at + 1, ticker));
  await play.clock({ advance: 19 });
  expect((await correlationsOf(play)).averageCorrelation).toBeNull();
  await play.clock({ advance: 1 });
  const { holdings, pairs, ...rest } = await correlationsOf(play);
  expect(holdings.map(({ ticker }) => ticker).join("")).toBe("KJIHGFEDCB");
  expect(pairs).toHaveLength(45);
  expect(rest).toMatchObject({ positionCount: 11, averageCorrelation: "1.00" });
});

test("a host downloads a row for each player and day, with names as text", async () => {
  const play = await hostGame([
    stockX(100, 110, 121, 999),
    { ...stockX(50, 55, 44, 999), ticker: "^GSPC" },
  ]);
  await play.clock({ advance: 1 });
  const late = await play.join();
  succeeded(await late.client.patch("/users/me", { fullName: "=1+1" }));
  succeeded(await late.trade("BUY", 100, "X"));
  await play.clock({ advance: 1 });
  const get = (query) => play.client.get(`/games/${play.game.id}/equity?${query}`);
  const linesOf = async (query) =>
    String((await get(query)).bytes)
      .trim()
      .split("\r\n");

  const [header, ...lines] = await linesOf("");
  expect(header).toBe("date,userId,fullName,currency,equity,growth,benchmarkGrowth,cashGrowth");
  expect(lines).toHaveLength(5);
  const { id } = late.client;
  expect(lines.filter((line) => line.includes(`,${id},`))).toEqual([
    `2020-01-02,${id},'=1+1,USD,100000.00,1.00000000,1.00000000,1.00000000`,
    `2020-01-03,${id},'=1+1,USD,101100.00,1.01100000,0.80000000,1.00000000`,
  ]);
  const lastDay = await linesOf("fd=2020-01-03&td=2020-12-31&delimiter=semicolon");
  expect(lastDay).toHaveLength(3);
  expect(lastDay.join()).toContain(`2020-01-03;${id};'=1+1;USD;"101100,00";"1,01100000"`);
  expect((await get("fd=2020-01-03&td=2020-01-02")).status).toBe(400);
});

test("on the wall clock a day has one row", async () => {
  const play = await hostGame([]);
  const { bytes } = await play.client.get(`/games/${play.game.id}/equity`);
  expect(parse(bytes, { columns: true, bom: true })).toMatchObject([{ equity: "100000.00" }]);
});

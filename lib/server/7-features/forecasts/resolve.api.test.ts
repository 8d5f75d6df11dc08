import { expect, test } from "vitest";
import { hostEconomy } from "@/test/economy-game";
import { worldOf } from "@/test/economy-worlds";
import { answer, ask, readForecast, tryAsking } from "@/test/forecasts";
import { succeeded } from "@/test/player";
import { hostGame, stockX } from "@/test/replay";
import { sql } from "@/test/sql";

// 1 January to the 8th: one share at 100 splits in two, which pay 2 each at 40 and end at 50.
// That is 2.1 × 50 = 105 with the dividend, and 100 without. Then the price collapses.
const X = stockX(100, 100, "50,50,50,50,1,0,2", 42, "40,40,40,40,1,2,1", 44, 47, 50, 35, 30, 25);
const index = (ticker) => ({
  ...stockX(1000, 1001, 1002, 1005, 1010, 1015, 1018, 1020, 900, 850, 800),
  ticker,
});
const BEATS = { kind: "BEATS_INDEX" };

test.each([false, true])("a jump and single steps give one outcome, blind: %s", async (blind) => {
  for (const moves of [[9], Array(9).fill(1)]) {
    const { client, game, clock } = await hostGame([X, index("^GDAXI")], { blind });
    const [{ id: ticker }] = succeeded(
      await client.get(`/products/stocks?game=${game.id}`),
    ).content;
    const forecast = await ask(client, game.id, { ...BEATS, ticker });
    const statuses = [];
    for (const advance of moves) {
      await clock({ advance });
      statuses.push((await readForecast(client, forecast)).status);
    }
    if (moves.length > 1)
      expect(statuses).toEqual([...Array(6).fill("WAITING"), ...Array(3).fill("RESOLVED")]);
    const { date, ...result } = (await readForecast(client, forecast)).result;
    expect(Date.parse(date) - Date.parse(game.startDate)).toBe(7 * 86_400_000);
    expect(result).toMatchObject({ outcome: true, endReason: null });
    // A blind game's prices are scaled and rounded to four digits, so each is up to 0.05% off.
    const rounding = blind ? 0.12 : 0;
    expect(Math.abs(result.returnPercent - 5)).toBeLessThanOrEqual(rounding);
    expect(Math.abs(result.indexPercent - 2)).toBeLessThanOrEqual(rounding);
  }
});

test("beside a price index the stock's dividends are left out too", async () => {
  const { client, game, clock } = await hostGame([X, index("^GSPC")]);
  const [beats, rises] = [await ask(client, game.id, BEATS), await ask(client, game.id)];
  await clock({ advance: 7 });
  expect(await readForecast(client, beats)).toMatchObject({
    withDividends: false,
    result: { outcome: false, returnPercent: "0.00", indexPercent: "2.00" },
  });
  expect(await readForecast(client, rises)).toMatchObject({
    withDividends: true,
    result: { outcome: true, returnPercent: "5.00", indexPercent: null },
  });
});

test("nothing of the outcome is stored on the eve of the last day", async () => {
  const { client, game, clock } = await hostGame([X]);
  const forecast = await ask(client, game.id);
  await clock({ advance: 6 });
  expect(await readForecast(client, forecast)).toMatchObject({ status: "WAITING", result: null });
  const stored = `SELECT num_nonnulls("resolvedAt", outcome, "returnPercent") AS count FROM "Forecast" WHERE id = $1`;
  expect(await sql(stored, [forecast.id])).toEqual([{ count: 0 }]);
});

test("a span that ends on a day without trading waits for the next close", async () => {
  const rows = [
    "2020-01-01,100",
    "2020-01-02,99",
    "2020-01-03,98",
    "2020-01-06,97",
    "2020-01-07,95",
    "2020-01-09,89",
    "2020-01-10,99",
  ];
  const { client, game, clock } = await hostGame([{ ticker: "X", rows }]);
  const forecast = await ask(client, game.id, { kind: "FALLS", fallPercent: 10 });
  await clock({ advance: 6 });
  expect((await readForecast(client, forecast)).result).toMatchObject({
    ...{ outcome: true, date: "2020-01-09", returnPercent: "-11.00" },
  });
});

test("a stock that stops trading counts at its last price, and cannot be asked about again", async () => {
  const other = { ...X, ticker: "Y" };
  const { client, game, clock } = await hostGame([stockX(100, 110, 130), other, index("^GDAXI")]);
  const forecast = await ask(client, game.id, BEATS);
  await clock({ advance: 7 });
  expect((await readForecast(client, forecast)).result).toMatchObject({
    ...{ outcome: true, returnPercent: "30.00", indexPercent: "2.00", endReason: "UNKNOWN" },
  });
  expect((await tryAsking(client, game.id)).body.i18nKey).toBe("error.api.forecast.series.ended");
});

test("an economy says why a company left", async () => {
  const plan = { years: 2, period: "DAY" };
  const world = worldOf(43, plan);
  const gone = world.stocks.find(({ facts, last }) => facts.end && last > world.start + 2);
  const startDate = world.days[gone.last - 1];
  const { client, game, clock } = await hostEconomy({ ...plan, seed: 43 }, { startDate });
  const forecast = await ask(client, game.id, { ticker: gone.ticker });
  await clock({ advance: 6 });
  expect((await readForecast(client, forecast)).result.endReason).toBe(gone.facts.end.reason);
});

test("in monthly bars a month is one step, and a week cannot be asked", async () => {
  const { client, game, clock, stocks } = await hostEconomy({ seed: "months", period: "MONTH" });
  const [{ id: ticker }] = await stocks();
  expect((await tryAsking(client, game.id, { ticker })).status).toBe(400);
  for (let month = 0; month < 12; month++) {
    const forecast = await ask(client, game.id, { ticker: "PAPERF", horizon: "MONTH" });
    const { date } = await clock({ advance: 1 });
    expect((await readForecast(client, forecast)).result.date).toBe(date);
  }
});

test("the game's last day still decides, and what its end cuts short is void", async () => {
  const { client, game, clock, join } = await hostGame([X], { endDate: "2020-01-08" });
  const pupil = (await join()).client;
  const week = await ask(client, game.id);
  const month = await ask(client, game.id, { horizon: "MONTH" });
  for (const forecast of [week, month]) succeeded(await answer(pupil, forecast, 90));
  expect(await clock({ advance: 30 })).toMatchObject({ ended: true });
  expect(await readForecast(pupil, week)).toMatchObject({ status: "RESOLVED", brier: "0.0100" });
  expect(await readForecast(pupil, month)).toMatchObject({
    status: "VOID",
    result: null,
    brier: null,
  });
  const { players } = succeeded(await pupil.get(`/games/${game.id}/forecast-scores`));
  expect(players).toMatchObject([{ questionCount: 1, brier: "0.0100" }]);
});

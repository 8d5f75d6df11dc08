import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { DAY_MS, HOUR_MS, MINUTE_MS } from "@/lib/domain/time/time";
import { clock } from "@/lib/server/1-runtime/process/clock";
import { eventually, passTime, startApi } from "@/test/api-in-process";
import { succeeded } from "@/test/player";
import { hostGame } from "@/test/replay";
import { runCommand } from "@/test/run-command";
import { sql } from "@/test/sql";

let api;
beforeAll(async () => {
  api = await startApi();
  vi.stubEnv("TEST_SERVER_URL", api.url);
});
afterAll(() => api?.stop());

/** Straight from the database, because reading a portfolio through the API would itself settle it. */
const stored = (text, { portfolioId }) => sql(text, [portfolioId], api.databaseUrl);
const interestOf = (play) =>
  stored(
    `SELECT date, "cashAfter"::float8 AS cash FROM "Posting" WHERE "portfolioId" = $1 AND kind = 'INTEREST'`,
    play,
  );
const boardOf = async ({ client, game }) =>
  succeeded(await client.get(`/games/${game.id}/leaderboard`));

/** A game that pays 10 a day, begun on the third last day of a month. */
async function saver() {
  const now = clock.now();
  const firstMs = Date.UTC(now.getUTCFullYear(), now.getUTCMonth() + 2, 1);
  await passTime(firstMs - 2.5 * DAY_MS - now.getTime());
  return { firstMs, play: await hostGame([], { cashRatePercent: "3.65" }) };
}

test("the job posts the interest of a portfolio that holds only cash", async () => {
  const { play, firstMs } = await saver();
  for (let day = 0; day < 2; day++) await passTime(DAY_MS);
  expect(await interestOf(play)).toEqual([]);
  await passTime(DAY_MS);
  expect(await interestOf(play)).toEqual([{ date: new Date(firstMs), cash: 100_030 }]);
  expect((await boardOf(play)).own).toMatchObject({ equity: "100030.00", returnPercent: "0.03" });
});

test("after downtime the leaderboard has it before the job, and the end posts the rest", async () => {
  const { play, firstMs } = await saver();
  expect((await boardOf(play)).own.equity).toBe("100000.00");
  clock.advance(8 * DAY_MS);
  expect((await boardOf(play)).own.equity).toBe("100030.00");
  expect((await play.performance()).curve.at(-1).equity).toBe("100030.00");
  await passTime(HOUR_MS);
  expect(await interestOf(play)).toEqual([{ date: new Date(firstMs), cash: 100_030 }]);
  // Five whole days at 10.003.
  succeeded(await play.client.post(`/games/${play.game.id}/end`));
  expect((await boardOf(play)).own.equity).toBe("100080.01");
  expect((await play.performance()).curve.at(-1).equity).toBe("100080.01");
  await passTime(2 * DAY_MS);
  expect(await play.portfolio()).toMatchObject({ equity: "100080.01", accruedInterest: "0.00" });
});

test.each([
  ["by the job", 0],
  ["after downtime", 30 * MINUTE_MS],
])("a margin call comes %s, and the ledger stays sound", async (_, downtimeMs) => {
  // The prices are secret, so the fee brings the call: it leaves 300 of equity under 1,300 of shares.
  // The forced sale's fee leaves less than nothing, so the rest goes too.
  const rules = { startingCash: 1000, commission: 700, allowMargin: true, allowFractions: true };
  const play = await hostGame([], rules);
  succeeded(await play.order({ kind: "MARKET", type: "BUY", ticker: "KO", amount: 2000 }));
  clock.advance(downtimeMs);
  const filled = `SELECT origin FROM "Order" WHERE "portfolioId" = $1 AND status = 'FILLED' ORDER BY sequence`;
  await eventually(async () =>
    expect((await stored(filled, play)).map(({ origin }) => origin)).toEqual([
      "PLAYER",
      "MARGIN_CALL",
      "MARGIN_CALL",
    ]),
  );
  const { equity, margin } = await play.portfolio();
  expect(margin.bust).toBe(true);
  expect(Math.abs(Number(equity) + 1100)).toBeLessThan(20);
  expect((await boardOf(play)).own.equity).toBe(equity);
  expect((await play.performance()).curve.at(-1).equity).toBe(equity);
  expect((await runCommand(["verify"], { DATABASE_URL: api.databaseUrl })).exitCode).toBe(0);
});

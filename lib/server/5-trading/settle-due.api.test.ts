import { afterAll, beforeAll, expect, test } from "vitest";
import { closeDatabase } from "@/lib/server/1-runtime/database/database";
import { installSecrets } from "@/lib/server/1-runtime/database/install";
import { openSimulatedFeed } from "@/lib/server/4-prices/simulated/simulated-feed";
import { visitor } from "@/test/player";
import { hostGame, playing, stockX } from "@/test/replay";
import { sql } from "@/test/sql";
import { startInstall } from "@/test/start-install";

const [MINUTE, HOUR, DAY] = [60_000, 3_600_000, 86_400_000];
const PATIENTLY = { timeout: 30_000, interval: 250 };

// A second server on the same database: both run the job, and each may take any request.
let second;
beforeAll(async () => {
  second = await startInstall({ env: { DATABASE_URL: process.env.DATABASE_URL } });
});
afterAll(async () => {
  await second?.stop();
  await closeDatabase();
});

function onSecondServer({ client, portfolioId }) {
  const other = visitor(second.url);
  const post = (path, body, headers?) =>
    other.post(path, body, { cookie: client.cookie(), ...headers });
  return playing({ post }, portfolioId);
}

/** Straight from the database, because reading a portfolio through the API would itself settle it. */
const fillsOf = ({ portfolioId }) =>
  sql(`SELECT price::text, date, "fillRule" FROM "Transaction" WHERE "portfolioId" = $1`, [
    portfolioId,
  ]);

/** Leaves a portfolio as it would be had every server stopped at `timeMs`, just after its orders were placed. */
async function rewind({ portfolioId }, timeMs, orderChanges = "", dueMs = timeMs) {
  await sql(
    `WITH orders AS (
       UPDATE "Order" SET "placedAt" = $2, "expiresAt" = "expiresAt" - ("placedAt" - $2) ${orderChanges}
       WHERE "portfolioId" = $1 AND status = 'OPEN')
     UPDATE "Portfolio" SET "settledAt" = $2, "dueAt" = $3, version = version + 1 WHERE id = $1`,
    [portfolioId, new Date(timeMs), new Date(dueMs)],
  );
}

test("orders fill with no browser open, once each, with two servers at work", async () => {
  const play = await hostGame([], { execution: "NEXT_PRICE" });
  const players = await Promise.all(Array.from({ length: 10 }, () => play.join()));
  const orders = await Promise.all(
    players.map(async (player) => (await player.trade("BUY", 1, "KO")).body),
  );
  for (const [index, player] of players.entries()) {
    await expect.poll(() => fillsOf(player), PATIENTLY).toHaveLength(1);
    const [{ date }] = await fillsOf(player);
    // The first quote made after the order, on the market's two-second beat.
    expect(date.getTime()).toBe((Math.floor(Date.parse(orders[index].date) / 2000) + 1) * 2000);
    expect((await player.portfolio()).positions).toMatchObject([{ quantity: "1" }]);
  }
});

test("cash cannot be spent twice through two servers, nor a key used twice", async () => {
  const play = await hostGame([stockX(100, 100)], { startingCash: 1000 });
  const servers = [play, onSecondServer(play)];
  const buys = await Promise.all(
    Array.from({ length: 50 }, (_, index) => servers[index % 2].trade("BUY", 8, "X")),
  );
  expect(buys.map(({ status }) => status).sort()).toEqual([201, ...Array(49).fill(422)]);
  const sale = { type: "SELL", ticker: "X", quantity: 1, portfolioId: play.portfolioId };
  const sales = await Promise.all(
    Array.from({ length: 10 }, (_, index) =>
      servers[index % 2].client.post("/actions/transactions", sale, { "idempotency-key": "k" }),
    ),
  );
  expect(new Set(sales.map(({ status, body }) => `${status} ${body.id}`)).size).toBe(1);
  expect((await play.portfolio()).cash).toBe("300.00");
});

test("after downtime a limit order fills when and at the price that it would have", async () => {
  const stoppedMs = Math.floor((Date.now() - 6 * HOUR) / MINUTE) * MINUTE - 1;
  const feed = openSimulatedFeed((await installSecrets()).market, Date.now());
  const asks = async (ticker) => {
    const found = [];
    for (let timeMs = stoppedMs + 1; timeMs < stoppedMs + 5 * HOUR; timeMs += 2000) {
      found.push({ timeMs, ask: Number((await feed.quoteAt(ticker, timeMs)).ask) });
    }
    return found;
  };
  // The install's prices are its secret, so look for a stock that did fall, and had no ex-date.
  for (const { id: ticker, currency, kind } of feed.instruments.values()) {
    if (
      currency !== "USD" ||
      kind !== "STOCK" ||
      (await feed.corporateActions([ticker], stoppedMs)).length > 0
    )
      continue;
    const ticks = await asks(ticker);
    // Between two ticks of the price, so that touching and passing it are the same.
    const limitPrice = `${(ticks[0].ask * 0.995).toFixed(2)}501`;
    const first = ticks.find(({ ask }) => ask < Number(limitPrice));
    if (!first) continue;

    const play = await hostGame([]);
    await play.order({ type: "BUY", kind: "LIMIT", ticker, quantity: 1, limitPrice: "0.01" });
    await rewind(play, stoppedMs, `, "limitPrice" = ${limitPrice}`);
    await expect.poll(() => fillsOf(play), PATIENTLY).toHaveLength(1);
    const [fill] = await fillsOf(play);
    expect(Math.floor(fill.date.getTime() / MINUTE)).toBe(Math.floor(first.timeMs / MINUTE));
    expect(fill.price).toBe(first.timeMs % MINUTE === 0 ? String(first.ask) : limitPrice);
    return;
  }
  throw new Error("No stock fell by half a per cent in five hours");
});

test("a DAY order on the simulated market expires after 24 hours", async () => {
  const play = await hostGame([]);
  const { id } = (
    await play.order({
      type: "BUY",
      kind: "LIMIT",
      ticker: "KO",
      quantity: 1,
      limitPrice: "0.01",
      timeInForce: "DAY",
    })
  ).body;
  const placedMs = Date.now() - 25 * HOUR;
  await rewind(play, placedMs);
  await expect
    .poll(async () => (await play.client.get(`/orders/${id}`)).body, PATIENTLY)
    .toMatchObject({ status: "EXPIRED", endDate: new Date(placedMs + DAY).toISOString() });
});

test("a simulated dividend is paid unprompted, and once", async () => {
  const feed = openSimulatedFeed((await installSecrets()).market, Date.now());
  const inDollars = [...feed.instruments.values()].filter(
    ({ currency, kind }) => currency === "USD" && kind === "STOCK",
  );
  const actions = await feed.corporateActions(
    inDollars.map(({ id }) => id),
    Date.now() - 20 * DAY,
  );
  const dividend = actions.find(
    ({ kind, ticker }) =>
      kind === "DIVIDEND" && actions.filter((other) => other.ticker === ticker).length === 1,
  );
  const play = await hostGame([], { startingCash: 10_000_000 });
  await play.trade("BUY", 100, dividend.ticker);
  await rewind(play, dividend.timeMs - 1, "", dividend.timeMs);
  const paid = () =>
    sql(`SELECT FROM "Posting" WHERE "portfolioId" = $1 AND kind = 'DIVIDEND'`, [play.portfolioId]);
  await expect.poll(paid, PATIENTLY).toHaveLength(1);
  const lines = (await play.statement()).filter(({ kind }) => kind === "DIVIDEND");
  expect(lines.map(({ amount }) => Number(amount))).toEqual([
    Math.floor(Number(`${dividend.perShare}e4`)) / 100,
  ]);
});

test("a failure in the middle of a step leaves no trace, and the next try fills once", async () => {
  const play = await hostGame([stockX(100, 90, 90)]);
  await play.order({ type: "BUY", kind: "LIMIT", ticker: "X", quantity: 1, limitPrice: 95 });
  // Ends the database connection after the order and the transaction are written, but not the position.
  const name = `crash_${play.portfolioId}`;
  await sql(`CREATE FUNCTION ${name}() RETURNS trigger LANGUAGE plpgsql AS $$
             BEGIN PERFORM pg_terminate_backend(pg_backend_pid()); PERFORM pg_sleep(5); RETURN NEW; END $$;
             CREATE TRIGGER ${name} BEFORE INSERT ON "Position" FOR EACH ROW
             WHEN (NEW."portfolioId" = '${play.portfolioId}') EXECUTE FUNCTION ${name}()`);
  const crashed = await play.client.post(`/games/${play.game.id}/clock`, { advance: 1 });
  await sql(`DROP FUNCTION ${name} CASCADE`);
  expect([crashed.status, crashed.body.i18nKey]).toEqual([503, "error.api.generic.unavailable"]);
  expect(await fillsOf(play)).toEqual([]);
  expect((await play.clock({ advance: 1 })).date).toBe("2020-01-02");
  expect(await fillsOf(play)).toMatchObject([{ price: "90" }]);
});

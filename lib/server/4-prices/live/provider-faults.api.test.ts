// Slow: a provider that hangs has to time out.
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { startApi } from "@/test/api-in-process";
import { startLiveInstall } from "@/test/live-install";
import { fillsOf, minutesAgo, nextSecond, soon } from "@/test/live-waits";
import { admin } from "@/test/player";

let live, yahoo;
beforeAll(async () => {
  live = await startLiveInstall(startApi);
  yahoo = live.yahoo;
});
afterAll(() => live?.stop());

async function holding(ticker, quantity, price, details = {}) {
  live.list(ticker, price, details);
  const play = await live.host();
  await play.trade("BUY", quantity, ticker);
  yahoo.trade(ticker, await nextSecond(), price);
  await soon(() => fillsOf(play)).toHaveLength(1);
  return play;
}

describe("a failing provider", () => {
  let play;
  beforeAll(async () => {
    play = await holding("FRAIL", 10, 50);
    await play.order({ type: "SELL", kind: "STOP", ticker: "FRAIL", quantity: 10, stopPrice: 40 });
  });
  const position = async () => (await play.portfolio()).positions[0];
  afterEach(async () => {
    yahoo.mend();
    await live.sql(`UPDATE "ProviderState" SET "blockedUntil" = NULL`);
    await soon(position).toMatchObject({ value: "500.00", stale: false });
  });

  test.each(["hang", "429", "html", "500", "reset", "nulls", "empty", "delisted"])(
    "%s: ten shares at 50 stay worth 500, stale, and their stop does not fill",
    async (fault) => {
      yahoo.fail(fault, "FRAIL");
      await soon(position).toMatchObject({ price: "50", value: "500.00", stale: true });
      for (const part of ["", "/quote", "/histo?i=DAY"])
        expect((await play.stock("FRAIL", part)).status).toBe(200);
      expect((await play.performance()).returnPercent).toBe("0.00");
      expect(await fillsOf(play)).toEqual(["BUY 50"]);
      const { health } = (await (await admin(live.install.url)).get("/provider")).body;
      expect(health.failingTickers.map(({ ticker }) => ticker)).toContain("FRAIL");
    },
  );

  test("a ticker that never had a price is a 503, and lists go on without it", async () => {
    yahoo.fail("500");
    expect((await play.stock("KO")).body.i18nKey).toBe("error.api.price.unavailable");
    expect((await play.trade("BUY", 1, "KO")).status).toBe(503);
    expect((await play.client.get(`/indices?game=${play.game.id}`)).body.content).toEqual([]);
    const { content, page } = (await play.client.get(`/products/stocks?game=${play.game.id}`)).body;
    expect([content.map(({ id }) => id), page.totalElements]).toEqual([["FRAIL"], 1]);
  });

  test("after an outage an order fills at the price that it would have had", async () => {
    live.list("OUTAGE", 100);
    const buyer = await live.host();
    const order = await buyer.order({
      type: "BUY",
      kind: "LIMIT",
      ticker: "OUTAGE",
      quantity: 1,
      limitPrice: 95,
    });
    yahoo.fail("empty", "OUTAGE");
    await live.backdate(order, minutesAgo(12));
    await soon(async () => (await buyer.stock("OUTAGE")).body.stale).toBe(true);
    const startMs = minutesAgo(10);
    for (const [second, price] of [
      [0, 99],
      [20, 90],
      [40, 98],
      [70, 120],
    ])
      yahoo.trade("OUTAGE", startMs + second * 1000, price);
    yahoo.mend();
    await soon(() => buyer.transactions()).toMatchObject([
      { price: "95", fillRule: "BAR_LIMIT", basis: { low: "90" } },
    ]);
  });

  test("a ticker that has been unknown for ten trading days is closed at its last price", async () => {
    const holder = await holding("GONE", 10, 50);
    yahoo.fail("delisted", "GONE");
    const age = () =>
      live.sql(
        `UPDATE "LiveTicker" SET "missingSince" = now() - interval '15 days' WHERE ticker = 'GONE' AND "missingSince" IS NOT NULL`,
      );
    await soon(async () => {
      await age();
      return holder.portfolio();
    }).toMatchObject({ cash: "100000.00", positions: [] });
    expect((await holder.statement()).at(-1).kind).toBe("SERIES_END");
    expect((await holder.trade("BUY", 1, "GONE")).body.i18nKey).toBe(
      "error.api.trade.series.ended",
    );
  });
});

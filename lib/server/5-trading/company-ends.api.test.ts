import { expect, test } from "vitest";
import { generateEconomy } from "@/test/economy";
import { signUp, succeeded } from "@/test/player";
import { sql } from "@/test/sql";

test.each([
  ["TAKEOVER", "taken over", ["was bought for", "closed at the buyer’s price"]],
  ["BANKRUPTCY", "went bankrupt", ["was paid out", "short position of 10 was closed"]],
])("a %s is named on the statement, the order and a later trade", async (reason, words, sides) => {
  const host = await signUp();
  const { id: datasetId } = await generateEconomy(host, { seed: 3, years: 30, period: "MONTH" });
  const [{ ticker, startDate, price }] = await sql(
    `SELECT ticker, "lastDate"::text AS "startDate", b.close::float AS price
     FROM "DatasetInstrument" i JOIN "DatasetFacts" f ON f."instrumentKey" = key
       JOIN "DatasetBar" b ON b."instrumentKey" = key AND b.date = "lastDate"
     WHERE "datasetId" = $1 AND facts::text LIKE $2 AND "lastDate" > '2050-01-03' ORDER BY 2 LIMIT 1`,
    [datasetId, `%"${reason}"%`],
  );
  const rules = { name: "End", feed: "REPLAY", currency: "USD", startingCash: "100000" };
  for (const [side, type] of ["BUY", "SHORT"].entries()) {
    const { id, portfolioId } = succeeded(
      await host.post("/games", { ...rules, datasetId, startDate, allowShort: true }),
    );
    const terms = { type, ticker, quantity: 10, portfolioId };
    succeeded(await host.post("/actions/transactions", terms));
    const limitPrice = (type === "BUY" ? price / 2 : price * 2).toFixed(4);
    const order = succeeded(
      await host.post("/orders", { ...terms, kind: "LIMIT", limitPrice, timeInForce: "GTC" }),
    );
    succeeded(await host.post(`/games/${id}/clock`, { advance: 1 }));

    const { content } = succeeded(await host.get(`/portfolios/${portfolioId}/ledger`));
    const line = content.find(({ kind }) => kind === "SERIES_END");
    expect(line).toMatchObject({ seriesEndReason: reason, balance: "100000.00" });
    expect(Number(line.amount)).toBeCloseTo((type === "BUY" ? 10 : -10) * price, 2);
    expect(line.description).toMatch(new RegExp(`${words}.*${sides[side]}`));
    expect(succeeded(await host.get(`/orders/${order.id}`))).toMatchObject({
      status: "CANCELLED",
      reasonCode: "SERIES_ENDED",
      seriesEndReason: reason,
      reason: expect.stringContaining(words),
    });
    const refusal = await host.post("/actions/transactions", terms);
    expect([refusal.status, JSON.stringify(refusal.body)]).toEqual([
      422,
      expect.stringContaining(words),
    ]);
  }
  const { ledger, orders } = succeeded(await host.get("/users/me/export"));
  expect(ledger.filter(({ detail }) => detail.seriesEndReason === reason)).toHaveLength(2);
  expect(orders.filter(({ endReason }) => endReason === reason)).toHaveLength(2);
});

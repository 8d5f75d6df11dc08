import { expect, test } from "vitest";
import { admin } from "@/test/player";
import { hostGame, stockX } from "@/test/replay";
import { sql } from "@/test/sql";

const pathOf = ({ body }) => `/actions/transactions/${body.id}`;

test("a delete undoes a buy and its later split and dividend by new entries, and is audited", async () => {
  const boss = await admin();
  const play = await hostGame([stockX(100, 200, "100,100,100,100,1,0.5,2", 100)]);
  const first = await play.trade("BUY", 10, "X");
  await play.clock({ advance: 1 });
  await play.trade("BUY", 10, "X");
  await play.clock({ advance: 1 });
  await play.trade("SELL", 5, "X");
  const before = await play.statement();

  const race = await Promise.all(
    [1, 2].map(() => boss.delete(`${pathOf(first)}?reason=Typing mistake`)),
  );
  expect(race.map(({ status }) => status).sort()).toEqual([204, 404]);
  expect((await play.client.get(pathOf(first))).status).toBe(404);
  // 10 bought at 200 became 20 and were paid 10; 5 were then sold at what they had cost.
  expect(await play.portfolio()).toMatchObject({
    cash: "98510.00",
    realizedProfit: "0.00",
    positions: [{ quantity: "15", cost: "1500.00" }],
  });
  const after = await play.statement();
  expect(after.slice(0, before.length)).toEqual(before);
  expect(
    after
      .slice(before.length)
      .map(({ kind, amount, quantity, correction }) => [kind, amount, quantity, correction]),
  ).toEqual([
    ["TRADE", "1000.00", "-10", true],
    ["SPLIT", "0.00", "-10", true],
    ["DIVIDEND", "-10.00", "0", true],
    ["TRADE", "0.00", "0", true],
  ]);
  expect((await play.performance()).curve.map(({ equity }) => equity)).toEqual([
    "100000.00",
    "100000.00",
    "100010.00",
  ]);
  expect((await play.client.get(`/orders/${first.body.orderId}`)).body).toMatchObject({
    status: "CANCELLED",
    transactionId: null,
  });

  const audited = (await boss.get("/audit-records?size=200")).body.content.filter(
    ({ detail }) => detail?.id === first.body.id,
  );
  expect(audited).toMatchObject([
    {
      actorId: boss.id,
      subjectId: play.client.id,
      reason: "Typing mistake",
      detail: { amount: "-1000.00" },
    },
  ]);
  expect((await play.client.get("/audit-records")).status).toBe(403);
});

test("a blocked delete names the transactions in the way, and changes nothing", async () => {
  const play = await hostGame([stockX(100, 100)]);
  const buy = await play.trade("BUY", 10, "X");
  const sale = await play.trade("SELL", 4, "X");
  const before = await play.portfolio();
  const { status, body } = await (await admin()).delete(pathOf(buy));
  expect([status, body.i18nKey]).toEqual([409, "error.api.transaction.delete.blocked"]);
  expect(body.error).toContain(`Sold 4 X at $100.00 on Jan 1, 2020 (${sale.body.id})`);
  expect([await play.portfolio(), (await play.client.get(pathOf(buy))).body]).toEqual([
    before,
    buy.body,
  ]);
});

test("the database itself refuses an unbalanced, edited or removed entry", async () => {
  const { portfolioId } = await hostGame([]);
  const [{ id }] = await sql(`SELECT id FROM "Posting" WHERE "portfolioId" = $1`, [portfolioId]);
  const refused = (statement) => expect(sql(statement, [id]), statement).rejects;
  await refused(`INSERT INTO "LedgerEntry" VALUES ($1, 'MARKET', 0.01, 0)`).toThrow("must balance");
  await refused(`INSERT INTO "LedgerEntry" VALUES ($1, 'POSITION', 0, 1)`).toThrow("must balance");
  await refused(`UPDATE "LedgerEntry" SET amount = amount * 2 WHERE "postingId" = $1`).toThrow(
    "append-only",
  );
  await refused(`DELETE FROM "LedgerEntry" WHERE "postingId" = $1`).toThrow("append-only");
  await refused(`UPDATE "Posting" SET date = now() WHERE id = $1`).toThrow("append-only");
  await refused(`DELETE FROM "Posting" WHERE id = $1`).toThrow("append-only");
});

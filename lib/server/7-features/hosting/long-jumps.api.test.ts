import { setTimeout as sleep } from "node:timers/promises";
import { expect, test, vi } from "vitest";
import { withConnection } from "@/bin/postgres/connection";
import { signUp, succeeded } from "@/test/player";
import { hostGame, playing, stockX } from "@/test/replay";

test("a jump that is stored in parts pays each dividend once, and fills an order on its day", async () => {
  const priceOn = (day) => (day === 800 ? 5 : 10);
  const days = Array.from({ length: 950 }, (_, day) => `${Array(4).fill(priceOn(day))},1,0.01,1`);
  const play = await hostGame([stockX(...days)]);
  const players = [play, await play.join(), await play.join(), await play.join()];
  for (const { trade, order } of players) {
    succeeded(await trade("BUY", 100, "X"));
    succeeded(
      await order({ type: "BUY", kind: "LIMIT", ticker: "X", quantity: 100, limitPrice: 6 }),
    );
  }
  await play.clock({ advance: 900 });
  for (const { portfolio, transactions } of players) {
    // 1 a day on the first hundred for 900 days, and on the second hundred for the last 100.
    expect((await portfolio()).cash).toBe((100_000 - 1_000 - 500 + 900 + 100).toFixed(2));
    expect((await transactions())[0]).toMatchObject({ price: "5", date: "2022-03-11" });
  }
});

test("a host's jumps and changes and a class's trades, all held up, leave the others their connections", async () => {
  const play = await hostGame([stockX(...Array(800).fill(10))]);
  const pupils = await Promise.all(Array.from({ length: 11 }, () => play.join()));
  const [bystander, neighbour] = [await signUp(), await hostGame([stockX(...Array(40).fill(10))])];
  const answers = [];
  const waiting = await withConnection(process.env.DATABASE_URL, async (client) => {
    await client.query("BEGIN");
    await client.query(`SELECT FROM "Portfolio" WHERE "gameId" = $1 FOR UPDATE`, [play.game.id]);
    const trades = pupils.map((pupil) => pupil.trade("BUY", 1, "X"));
    const jump = () => play.client.post(`/games/${play.game.id}/clock`, { advance: 30 });
    const jumps = Array.from({ length: 22 }, async () => answers.push(await jump()));
    await vi.waitUntil(() => answers.length > 0, { timeout: 20_000 });
    expect(answers).toMatchObject([
      { status: 429, body: { i18nKey: "error.api.limit.heavy.work" } },
    ]);
    expect(answers[0].body.message).toContain("busy");

    const rename = (name) => play.client.patch(`/games/${play.game.id}`, { name });
    const renames = [..."abcdefghijkl"].map(rename);
    await sleep(300);
    expect((await playing(bystander).trade("BUY", 1, "KO")).status).toBe(201);
    expect((await neighbour.clock({ advance: 30 })).date).toBe("2020-01-31");
    await client.query("COMMIT");
    return { trades, jumps, renames };
  });
  await Promise.all(waiting.jumps);
  expect(answers.filter(({ status }) => status === 200)).toHaveLength(21);
  for (const rename of waiting.renames) expect((await rename).status).toBe(200);
  for (const trade of waiting.trades) expect((await trade).status).toBe(201);
});

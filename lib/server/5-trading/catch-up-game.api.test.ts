import { expect, onTestFinished, test, vi } from "vitest";
import { withConnection } from "@/bin/postgres/connection";
import { DAY_MS } from "@/lib/domain/time/time";
import { clock } from "@/lib/server/1-runtime/process/clock";
import { startApi } from "@/test/api-in-process";
import { openStream } from "@/test/event-stream";
import { succeeded } from "@/test/player";
import { hostGame } from "@/test/replay";
import { sql } from "@/test/sql";

test("after downtime the leaderboard answers while the game catches up, says so, and then is exact", async () => {
  const api = await startApi();
  onTestFinished(api.stop);
  vi.stubEnv("TEST_SERVER_URL", api.url);
  const play = await hostGame([], { commission: "1000" });
  // It waits for the next price, and then surely fills.
  const { id } = succeeded(
    await play.order({
      type: "BUY",
      kind: "TRAILING_STOP",
      ticker: "KO",
      quantity: 1,
      trailPercent: 0.1,
    }),
  );
  const read = async (path = "") =>
    succeeded(await play.client.get(`/games/${play.game.id}${path}`));
  const stream = await openStream(play.client, `game=${play.game.id}`);
  onTestFinished(stream.close);
  await stream.next("clock");
  clock.advance(3 * DAY_MS);

  // The lock keeps the catching up from ending.
  await withConnection(api.databaseUrl, async (client) => {
    await client.query("BEGIN");
    await client.query(`SELECT FROM "Portfolio" WHERE id = $1 FOR UPDATE`, [play.portfolioId]);
    expect(await read("/leaderboard")).toMatchObject({
      catchingUp: true,
      own: { equity: "100000.00" },
    });
    await stream.next("game");
    expect((await read()).catchingUp).toBe(true);
    await client.query("COMMIT");
  });

  await stream.next("game");
  expect((await read()).catchingUp).toBe(false);
  const stored = await sql(`SELECT status FROM "Order" WHERE id = $1`, [id], api.databaseUrl);
  expect(stored).toEqual([{ status: "FILLED" }]);
  const { catchingUp, own } = await read("/leaderboard");
  expect(catchingUp).toBe(false);
  expect(Math.abs(Number(own.equity) - 99_000)).toBeLessThan(50);
});

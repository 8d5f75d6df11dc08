import { expect, test } from "vitest";
import { openStream } from "@/test/event-stream";
import { succeeded } from "@/test/player";
import { hostGame, stockX } from "@/test/replay";

test("streams that share a game end one by one: on removal, then with the game", async () => {
  const play = await hostGame([stockX(100, 101, 102)]);
  const path = `/games/${play.game.id}`;
  const [stays, goes] = [(await play.join()).client, (await play.join()).client];
  const query = `game=${play.game.id}&tickers=X`;
  const removed = await openStream(goes, query);
  expect((await removed.next("quote")).last).toBe("100");
  await play.clock({ advance: 1 });
  expect((await removed.next("quote")).last).toBe("101");
  const kept = await openStream(stays, query);
  expect((await kept.next("clock")).date).toBe("2020-01-02");
  expect((await kept.next("quote")).last).toBe("101");

  succeeded(await play.client.delete(`${path}/members/${goes.id}`));
  await play.clock({ advance: 1 });
  await removed.next("game");
  await expect(removed.next("quote")).rejects.toThrow("The stream ended");
  expect((await kept.next("quote")).last).toBe("102");

  succeeded(await play.client.delete(path));
  await expect(kept.next("none")).rejects.toThrow("The stream ended");
});

test("where holdings are hidden, a trade is told to its trader and the host, and not to a classmate", async () => {
  const play = await hostGame([stockX(100, 101, 102)]);
  const [trader, classmate] = [await play.join(), await play.join()];
  const streams = await Promise.all(
    [play, trader, classmate].map(({ client }) => openStream(client, `game=${play.game.id}`)),
  );
  for (const stream of streams) await stream.next("clock");
  succeeded(await trader.trade("BUY", 1, "X"));
  const ofGame = `event: activity\ndata: {"gameId":"${play.game.id}"`;
  for (const stream of streams.slice(0, 2)) await stream.textUntil((text) => text.includes(ofGame));
  await play.clock({ advance: 1 });
  expect(await streams[2].textUntil((text) => text.includes("event: clock"))).not.toContain(ofGame);
  for (const stream of streams) stream.close();
});

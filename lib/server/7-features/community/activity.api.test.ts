import { describe, expect, onTestFinished, test } from "vitest";
import { openStream } from "@/test/event-stream";
import { admin, signUp, succeeded } from "@/test/player";
import { enrolPupils } from "@/test/pupils";
import { hostGame, stockX } from "@/test/replay";

const feedOf = async (client, query = "") =>
  succeeded(await client.get(`/users/feed?size=200&${query}`)).content;
const kindsOf = async (client, query) => (await feedOf(client, query)).map(({ kind }) => kind);
const buyInOpenGame = async (client) =>
  succeeded(
    await client.post("/actions/transactions", { type: "BUY", ticker: "AAPL", quantity: 1 }),
  );

async function lesson(settings = { showHoldings: true }) {
  const host = await hostGame([stockX(10, 8, 8)], settings);
  const [trader, peer] = [await host.join(), await host.join()];
  const trade = succeeded(
    await trader.client.post("/actions/transactions", {
      type: "BUY",
      ticker: "X",
      quantity: 3,
      portfolioId: trader.portfolioId,
      note: "My secret",
    }),
  );
  const byTrader = `user=${trader.client.id}&game=${host.game.id}`;
  const [item] = await feedOf(trader.client, byTrader);
  return { host, trader, peer, trade, item, byTrader, target: { targetActionId: item.id } };
}

describe("the feed", () => {
  test("tells of joins, trades and later fills, newest first, without reasons", async () => {
    const { host, trader, peer, item, byTrader } = await lesson();
    expect(item).toMatchObject({
      kind: "TRADE",
      type: "BUY",
      ticker: "X",
      quantity: "3",
      price: "10",
      date: "2020-01-01",
    });
    await trader.order({ type: "BUY", kind: "LIMIT", ticker: "X", limitPrice: 9, quantity: 1 });
    await host.clock({ advance: 1 });
    const items = await feedOf(peer.client, byTrader);
    expect(items.map(({ price }) => price)).toEqual(["8", "10", null]);
    expect(JSON.stringify(items)).not.toContain("secret");
    expect(await kindsOf(peer.client, `${byTrader}&before=${item.cursor}`)).toEqual(["JOIN"]);
    expect((await peer.client.post("/users/feed", item)).status).toBe(405);
  });

  test("keeps a private game's items inside it, and obeys its rule on holdings", async () => {
    const { host, trader, peer, item, byTrader, target } = await lesson({ showHoldings: false });
    const outsider = await signUp();
    const everywhere = await feedOf(outsider, `user=${trader.client.id}`);
    expect(everywhere.map(({ gameId }) => gameId)).toEqual(["open"]);
    expect(await kindsOf(peer.client, byTrader)).toEqual(["JOIN"]);
    expect(await kindsOf(host.client, byTrader)).toEqual(["TRADE", "JOIN"]);
    for (const client of [outsider, peer.client]) {
      expect((await client.get(`/users/feed/${item.id}`)).status).toBe(404);
      expect((await client.post("/actions/likes", target)).status).toBe(404);
    }
    succeeded(await host.client.delete(`/games/${host.game.id}/members/${trader.client.id}`));
    expect(await kindsOf(host.client, byTrader)).toEqual([]);
  });

  test("shows a pupil nothing outside their games, and nobody else the pupil", async () => {
    const { client, game } = await hostGame([]);
    const [pupil] = await enrolPupils(client, game.id, ["Ana Silva"]);
    expect((await feedOf(pupil)).map(({ gameId }) => gameId)).toEqual([game.id, game.id]);
    expect(await feedOf(pupil, "game=open")).toEqual([]);
    expect(await feedOf(await signUp(), `user=${pupil.id}`)).toEqual([]);
  });

  test("can be narrowed to the people one follows", async () => {
    const [reader, followed, other] = [await signUp(), await signUp(), await signUp()];
    await Promise.all([followed, other].map(buyInOpenGame));
    succeeded(await reader.put(`/users/${followed.id}/follow`));
    for (const query of ["following", "following=true"]) {
      expect((await feedOf(reader, query)).map(({ userId }) => userId)).toEqual([
        followed.id,
        followed.id,
      ]);
    }
  });

  test("leaves out the trades of one who shares none, and those made meanwhile for good", async () => {
    const [reader, shy] = [await signUp(), await signUp()];
    await buyInOpenGame(shy);
    succeeded(await shy.patch("/users/me", { shareTrades: false }));
    await buyInOpenGame(shy);
    expect(await kindsOf(reader, `user=${shy.id}`)).toEqual(["JOIN"]);
    succeeded(await shy.patch("/users/me", { shareTrades: true }));
    expect(await kindsOf(reader, `user=${shy.id}`)).toEqual(["TRADE", "JOIN"]);
  });

  test("loses a deleted transaction with its comments, and the stream tells", async () => {
    const { host, peer, trade, item, byTrader } = await lesson();
    const stream = await openStream(peer.client, `game=${host.game.id}`);
    onTestFinished(stream.close);
    await stream.next("clock");
    const comment = succeeded(
      await peer.client.post("/actions/comments", { targetActionId: trade.id, text: "Bold" }),
    );
    succeeded(await (await admin()).delete(`/actions/transactions/${trade.id}`));
    for (let told = 0; told < 2;) if ((await stream.next("activity")).id === item.id) told++;
    expect(await kindsOf(peer.client, byTrader)).toEqual(["JOIN"]);
    expect((await peer.client.get(`/actions/comments/${comment.id}`)).status).toBe(404);
  });
});

test("a like counts once, however requests race, and can be taken back", async () => {
  const { peer, item, target } = await lesson();
  const answers = await Promise.all(
    [1, 2, 3].map(() => peer.client.post("/actions/likes", target)),
  );
  expect(answers.map(({ status }) => status).sort()).toEqual([201, 409, 409]);
  const read = async () => succeeded(await peer.client.get(`/users/feed/${item.id}`));
  const { likeCount, likeId } = await read();
  expect(likeCount).toBe(1);
  succeeded(await peer.client.delete(`/actions/likes/${likeId}`));
  expect(await read()).toMatchObject({ likeCount: 0, likeId: null });
});

describe("comments", () => {
  test("come back as typed, and are refused when too long or too many", async () => {
    const { peer, target } = await lesson();
    const say = (text) => peer.client.post("/actions/comments", { ...target, text });
    const text = `<script>'); DROP TABLE "Comment"; --\n{name} ${"é".repeat(1900)}`;
    expect(succeeded(await say(text)).text).toBe(text);
    expect((await say("a".repeat(2001))).body.error).toMatch(/^\[text\].*2,000/);
    expect((await say(" ")).status).toBe(400);
    for (let count = 1; count < 10; count++) succeeded(await say("Again"));
    const flood = await say("Again");
    expect([flood.status, flood.body.i18nKey]).toEqual([429, "error.api.comment.flood"]);
    expect(Number(flood.headers.get("retry-after"))).toBeGreaterThan(0);
  });

  test("stay readable once the host turns them off, and no more are taken", async () => {
    const { host, peer, item, target } = await lesson();
    succeeded(await peer.client.post("/actions/comments", { ...target, text: "First" }));
    succeeded(await host.client.patch(`/games/${host.game.id}`, { allowComments: false }));
    expect(
      (await peer.client.post("/actions/comments", { ...target, text: "Second" })).body.i18nKey,
    ).toBe("error.api.comment.off");
    const after = succeeded(await peer.client.get(`/users/feed/${item.id}`));
    expect([after.commentCount, after.links.some(({ rel }) => rel === "comment")]).toEqual([
      1,
      false,
    ]);
  });
});

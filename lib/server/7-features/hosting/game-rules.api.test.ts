import { describe, expect, test } from "vitest";
import { signUp, succeeded } from "@/test/player";
import { hostGame, playing, stockX } from "@/test/replay";
import { sql } from "@/test/sql";

const stockY = (...prices) => ({ ...stockX(...prices), ticker: "Y" });
const dayFromNow = (days) => new Date(Date.now() + days * 86_400_000).toISOString().slice(0, 10);
const keyOf = ({ status, body }) => `${status} ${body.i18nKey?.replace("error.api.", "")}`;

describe("a cap on one position", () => {
  test("counts what is held, and its refusal names the rule", async () => {
    const play = await hostGame([stockX(100, 100)], { maxPositionPercent: 25, allowShort: true });
    expect(keyOf(await play.trade("SHORT", 251, "X"))).toBe("422 trade.position.cap");
    succeeded(await play.trade("BUY", 200, "X"));
    const refused = await play.trade("BUY", 51, "X");
    expect(refused.body.error).toBe(
      "In this game one position may be at most 25% of your equity, which is $25,000.00. X would come to $25,100.00.",
    );
    expect((await play.trade("BUY", 50, "X")).status).toBe(201);
  });

  test("is a share of equity after the fee, other holdings included", async () => {
    const play = await hostGame([stockX(100, 100, 100), stockY(100, 300, 300)], {
      maxPositionPercent: 25,
      commission: 10,
    });
    // 25% of 99,990 is 24,997.50.
    expect((await play.trade("BUY", 250, "X")).status).toBe(422);
    succeeded(await play.trade("BUY", 200, "Y"));
    await play.clock({ advance: 1 });
    // Equity 79,990 + 60,000, less the next fee: 25% is 34,995.
    expect((await play.trade("BUY", 350, "X")).status).toBe(422);
    expect((await play.trade("BUY", 349, "X")).status).toBe(201);
    // Y has grown past the cap: it may shrink, and not grow.
    expect((await play.trade("BUY", 1, "Y")).status).toBe(422);
    expect((await play.trade("SELL", 1, "Y")).status).toBe(201);
  });

  test("holds for a waiting order when it is placed, and again when it fills", async () => {
    const play = await hostGame([stockX(100, 90, 90), stockY(100, 130, 130)], {
      maxPositionPercent: 25,
    });
    const limit = { type: "BUY", kind: "LIMIT", ticker: "X", limitPrice: 95 };
    expect(keyOf(await play.order({ ...limit, quantity: 264 }))).toBe("422 trade.position.cap");
    const orders = [
      await play.order({ ...limit, quantity: 200 }),
      await play.order({ ...limit, quantity: 200 }),
      await play.order({ type: "BUY", kind: "STOP", ticker: "Y", stopPrice: 110, quantity: 200 }),
    ].map(succeeded);
    await play.clock({ advance: 1 });
    const after = await Promise.all(orders.map(({ id }) => play.client.get(`/orders/${id}`)));
    expect(after.map(({ body }) => `${body.status} ${body.reasonCode}`)).toEqual([
      "FILLED FILLED",
      "REJECTED POSITION_CAP",
      "REJECTED POSITION_CAP",
    ]);
  });
});

test("a required reason is asked of trades and orders, and not of a preview", async () => {
  const play = await hostGame([stockX(100, 90, 90)], { requireNote: true });
  const order = { type: "BUY", kind: "LIMIT", ticker: "X", limitPrice: 95, quantity: 1 };
  for (const refused of [
    await play.trade("BUY", 1, "X"),
    await play.order({ ...order, note: " \u200b\n" }),
  ]) {
    expect([keyOf(refused), refused.body.fields[0].field]).toEqual([
      "422 trade.note.required",
      "note",
    ]);
  }
  const { portfolioId } = play;
  expect((await play.client.post("/orders/previews", { ...order, portfolioId })).status).toBe(200);
  succeeded(await play.order({ ...order, note: "It looks cheap" }));
  await play.clock({ advance: 1 });
  expect(await play.transactions()).toMatchObject([{ note: "It looks cheap" }]);
});

test("without late joining the door shuts after the first day, until the host opens it", async () => {
  const play = await hostGame([stockX(1, 2, 3)], { allowLateJoin: false });
  await play.join();
  await play.clock({ advance: 1 });
  const late = await signUp();
  const join = () => late.post("/games/join", { joinCode: play.game.joinCode });
  expect(keyOf(await join())).toBe("409 game.join.late");
  succeeded(await play.client.patch(`/games/${play.game.id}`, { allowLateJoin: true }));
  expect(succeeded(await join()).joinDate).toBe("2020-01-02");
});

test("a public game is listed and joined without a code; a private one is neither", async () => {
  const [open, closed] = [await hostGame([], { public: true }), await hostGame([])];
  const member = await signUp();
  const listed = succeeded(await member.get("/games?scope=PUBLIC&size=200")).content;
  expect(listed.find(({ id }) => id === open.game.id)).toMatchObject({
    joinCode: null,
    portfolioId: null,
  });
  expect(listed.map(({ id }) => id)).not.toContain(closed.game.id);
  expect((await member.post(`/games/${open.game.id}/members`, {})).status).toBe(201);
  expect((await member.post(`/games/${closed.game.id}/members`, {})).status).toBe(404);
});

test("players see each other's holdings only where the game shows them, and never their orders", async () => {
  const play = await hostGame([stockX(1, 2)]);
  const [first, second, outsider] = [await play.join(), await play.join(), await signUp()];
  const { id } = succeeded(await first.trade("BUY", 1, "X"));
  const path = `/portfolios/${first.portfolioId}`;
  const paths = [path, `${path}/performance`, `${path}/ledger`, `/actions/transactions/${id}`];
  const seenBy = (client) =>
    Promise.all(paths.map(async (each) => (await client.get(each)).status));
  expect(await seenBy(second.client)).toEqual([404, 404, 404, 404]);
  succeeded(await play.client.patch(`/games/${play.game.id}`, { showHoldings: true }));
  expect(await seenBy(second.client)).toEqual([200, 200, 404, 404]);
  expect(await seenBy(outsider)).toEqual([404, 404, 404, 404]);
  expect((await playing(second.client, first.portfolioId).trade("SELL", 1, "X")).status).toBe(404);
});

describe("a game on the wall clock", () => {
  test("takes no trade before its first day, and cannot end in the past", async () => {
    const play = await hostGame([], { startDate: dayFromNow(2), endDate: dayFromNow(2) });
    expect(keyOf(await play.trade("BUY", 1, "AAPL"))).toBe("409 game.not.begun");
    await expect(hostGame([], { endDate: dayFromNow(-2) })).rejects.toThrow(/pastDay/);
  });

  test("ends by itself after its last day, at the prices of that day's end", async () => {
    const play = await hostGame([], { endDate: dayFromNow(5) });
    const { id } = play.game;
    const [lastDay, opening] = [dayFromNow(-1), dayFromNow(-3)];
    await sql(`UPDATE "Portfolio" SET "settledAt" = $2 WHERE "gameId" = $1`, [id, opening]);
    await sql(`UPDATE "Game" SET "endDate" = $2, "dueAt" = now() WHERE id = $1`, [id, lastDay]);
    expect(keyOf(await play.trade("BUY", 1, "AAPL"))).toBe("409 game.ended");
    await expect
      .poll(async () => succeeded(await play.client.get(`/games/${id}`)).clock, { timeout: 60_000 })
      .toMatchObject({ date: lastDay, ended: true, running: false });
  });

  test("is frozen once its host ends it", async () => {
    const play = await hostGame([]);
    succeeded(await play.trade("BUY", 100, "AAPL"));
    const order = succeeded(
      await play.order({ type: "BUY", kind: "LIMIT", ticker: "AAPL", limitPrice: 1, quantity: 1 }),
    );
    succeeded(await play.client.post(`/games/${play.game.id}/end`));
    const atEnd = await play.portfolio();
    const quoteIn = async (game) =>
      succeeded(await play.client.get(`/products/stocks/AAPL/quote?game=${game}`));
    const last = await quoteIn(play.game.id);
    await expect
      .poll(async () => (await quoteIn("open")).last, { timeout: 60_000 })
      .not.toBe(last.last);
    expect(await play.portfolio()).toEqual(atEnd);
    expect(await quoteIn(play.game.id)).toEqual(last);
    expect((await play.client.get(`/orders/${order.id}`)).body.reasonCode).toBe("GAME_ENDED");
  });
});

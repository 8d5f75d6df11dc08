import { expect, onTestFinished, test } from "vitest";
import { openStream } from "@/test/event-stream";
import { admin, succeeded } from "@/test/player";
import { hostGame, stockX } from "@/test/replay";
import { PUSHED_ROUTES } from "./pushed-routes";

const INDEX = { ...stockX(50, 51, 52, 53, 54), ticker: "^I", kind: "INDEX" };
const RATES = { rates: ["Date,USD", "2020-01-01,1.25", "2020-01-03,1.6"] };

async function follow(client, { id }, views) {
  const query = new URLSearchParams([["game", id], ...views.map((view) => ["view", view])]);
  const stream = await openStream(client, query);
  onTestFinished(stream.close);
  if (stream.response.ok) await stream.next("clock");
  return stream;
}

test("each route's pushed answer is the one that it gives itself, with curves from the last day on", async () => {
  const play = await hostGame([stockX(100, 101, 102, 103, 104), INDEX, RATES], {
    allowOptions: true,
  });
  const { id } = play.game;
  const { client, portfolioId, trade, order } = await play.join();
  succeeded(await trade("BUY", 10, "X"));
  for (const limitPrice of [1, 2])
    succeeded(await order({ type: "BUY", kind: "LIMIT", ticker: "X", quantity: 1, limitPrice }));
  succeeded(await client.post("/watchlist", { gameId: id, ticker: "X" }));
  await play.clock({ advance: 1 });
  const inGame = (path) => `/api${path}${path.includes("?") ? "&" : "?"}game=${id}`;
  const whole = [
    ...["/products/stocks?size=1", "/products/stocks/X", "/indices", "/indices/%5EI"].map(inGame),
    ...["/currency-exchanges/EURUSD", "/watchlist", "/products/stocks/X/options"].map(inGame),
    ...["/products/stocks/X/facts", "/market-map", "/news", "/economy"].map(inGame),
    `/api/portfolios/${portfolioId}`,
    `/api/orders?portfolio=${portfolioId}&status=OPEN`,
    `/api/games/${id}/leaderboard?size=1`,
  ];
  const curves = [`/api/portfolios/${portfolioId}/performance`, `/api/games/${id}/benchmark`];
  const histories = ["/products/stocks/X/histo?i=DAY", "/indices/US/%5EI/histo?i=DAY"].map(inGame);
  const tails = [...curves, ...histories];
  // A portfolio's life needs an income, and is compared in life.api.test.ts.
  expect([...whole, ...tails]).toHaveLength(PUSHED_ROUTES.length - 1);
  // There are more routes than one stream may name.
  const stream = await follow(client, play.game, whole);
  const second = await follow(client, play.game, tails);

  await play.clock({ advance: 2 });
  const answers = {
    ...(await stream.next("views")).answers,
    ...(await second.next("views")).answers,
  };
  expect((await stream.next("clock")).date).toBe("2020-01-04");
  const read = async (address) => succeeded(await client.get(address));
  for (const address of whole) expect(answers[address], address).toEqual(await read(address));
  for (const address of curves) {
    const { curve, ...figures } = await read(address);
    expect(answers[address], address).toEqual({ ...figures, curve: curve.slice(1) });
  }
  for (const address of histories)
    expect(answers[address], address).toEqual({ content: (await read(address)).content.slice(1) });
  // 10 shares bought at 100 stand at 103.
  expect(answers[`/api/portfolios/${portfolioId}`].equity).toBe("100030.00");
});

test("a host's gift sends the portfolio again, and nothing of the market", async () => {
  const play = await hostGame([stockX(100, 101)]);
  const { client, portfolioId } = await play.join();
  const own = `/api/portfolios/${portfolioId}`;
  const stream = await follow(client, play.game, [
    own,
    `/api/products/stocks?game=${play.game.id}`,
  ]);
  const gift = { type: "ADD", amount: 5 };
  succeeded(await play.client.post(`/games/${play.game.id}/members/${client.id}/cash`, gift));
  expect((await stream.next("views")).answers).toEqual({
    [own]: expect.objectContaining({ cash: "100005.00" }),
  });
});

test("a backdated correction makes the reader fetch the whole curve, once", async () => {
  const play = await hostGame([stockX(100, 101, 102, 103)]);
  const { id } = succeeded(await play.trade("BUY", 10, "X"));
  await play.clock({ advance: 1 });
  const view = `/api/portfolios/${play.portfolioId}/performance`;
  const stream = await follow(play.client, play.game, [view]);
  succeeded(await (await admin()).delete(`/actions/transactions/${id}`));
  expect((await stream.next("views")).answers).toEqual({ [view]: null });
  await play.clock({ advance: 1 });
  expect((await stream.next("views")).answers[view].curve).toHaveLength(2);
});

test("what the reader may not see, and a history after a split, are sent as null", async () => {
  const play = await hostGame([stockX(100, "50,50,50,50,1,0,2", 50)], { showHoldings: true });
  const [guest, other] = [await play.join(), await hostGame([stockX(1, 2)])];
  const views = [
    `/api/portfolios/${other.portfolioId}`,
    `/api/portfolios/${other.portfolioId}/performance`,
    `/api/orders?portfolio=${play.portfolioId}&status=OPEN`,
    `/api/products/stocks/X/histo?game=${play.game.id}`,
  ];
  const stream = await follow(guest.client, play.game, views);
  await play.clock({ advance: 1 });
  expect(Object.values((await stream.next("views")).answers)).toEqual([null, null, null, null]);
});

test("a view of another game or route, or a malformed one, is refused", async () => {
  const [play, other] = [await hostGame([stockX(1, 2)]), await hostGame([stockX(1, 2)])];
  for (const view of [
    `/api/products/stocks?game=${other.game.id}`,
    `/api/games/${other.game.id}/leaderboard`,
    `/api/games/${play.game.id}/members`,
    `/api/products/stocks?game=${play.game.id}&size=-1`,
    `/api/products/stocks/%E0?game=${play.game.id}`,
    "http://[",
  ]) {
    const { status, body } = await play.client.get(
      `/stream?${new URLSearchParams({ game: play.game.id, view })}`,
    );
    expect([status, body.fields], view).toMatchObject([
      400,
      [{ field: "view", i18nKey: "error.field.notPushed" }],
    ]);
  }
});

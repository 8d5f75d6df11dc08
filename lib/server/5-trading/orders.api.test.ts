import { expect, test } from "vitest";
import { orderSchema } from "@/lib/contract/orders";
import { openStream } from "@/test/event-stream";
import { signUp } from "@/test/player";
import { hostGame, playing, stockX } from "@/test/replay";

const limit = (limitPrice, more?) => ({
  type: "BUY",
  kind: "LIMIT",
  ticker: "X",
  quantity: 10,
  limitPrice,
  ...more,
});

test("a limit order says what it waits for, reserves its cost, and fills with a receipt and a notice", async () => {
  const play = await hostGame([stockX(100, "99,101,94,96", 97)], { commission: 2 });
  const stream = await openStream(play.client, `game=${play.game.id}&tickers=X`);
  await stream.next("quote");
  const placed = await play.order(limit("95"));
  const order = orderSchema.strict().parse(placed.body);
  expect([placed.status, order]).toMatchObject([
    201,
    { status: "OPEN", reason: "Waiting for a price of $95.00 or lower.", reservedCash: "952.00" },
  ]);
  expect(await play.portfolio()).toMatchObject({ cash: "100000.00", buyingPower: "99048.00" });

  await play.clock({ advance: 1 });
  const notice = await stream.next("order");
  expect(await stream.next("clock")).toMatchObject({ date: "2020-01-02" });
  expect(await stream.next("quote")).toMatchObject({ last: "96", dailyLatestChange: "-4" });
  stream.close();
  expect(notice).toMatchObject({
    id: order.id,
    status: "FILLED",
    endDate: "2020-01-02",
    reservedCash: "0.00",
  });
  expect(
    (await play.client.get(`/actions/transactions/${notice.transactionId}`)).body,
  ).toMatchObject({
    price: "95",
    fxRate: "1",
    fee: "2.00",
    amount: "-952.00",
    fillRule: "BAR_LIMIT",
    explanation: "Filled at the limit, because the price fell below it.",
    basis: { kind: "BAR", date: "2020-01-02", open: "99", high: "101", low: "94", close: "96" },
  });
  expect((await play.client.delete(`/orders/${order.id}`)).body.i18nKey).toBe(
    "error.api.order.not.open",
  );
});

test("a cancel frees the cash, and only the owner can make it", async () => {
  const play = await hostGame([stockX(100, 50, 50)]);
  const guest = await play.join();
  const path = `/orders/${(await guest.order(limit(95))).body.id}`;
  expect([
    (await play.client.delete(path)).status,
    (await (await signUp()).delete(path)).status,
  ]).toEqual([403, 404]);
  expect((await guest.client.delete(path)).status).toBe(204);
  await play.clock({ advance: 1 });
  expect((await guest.client.get(`${path}?lang=de`)).body).toMatchObject({
    status: "CANCELLED",
    reason: "Du hast sie storniert.",
  });
  expect(await guest.portfolio()).toMatchObject({ buyingPower: "100000.00", positions: [] });
});

test("a trade must wait under NEXT_PRICE, and on a day without a bar", async () => {
  const next = await hostGame([stockX(100, "103,104,99,99", 99)], { execution: "NEXT_PRICE" });
  const holiday = await hostGame(
    [
      { ticker: "X", rows: ["2019-12-31,100", "2020-01-02,103,104,99,99"] },
      { ...stockX(1, 1, 1), ticker: "Y" },
    ],
    { startDate: "2020-01-01" },
  );
  for (const play of [next, holiday]) {
    const { status, body } = await play.trade("BUY", 1, "X");
    expect([status, body.kind, body.status]).toEqual([202, "MARKET", "OPEN"]);
    await play.clock({ advance: 1 });
    expect(await play.transactions()).toMatchObject([{ price: "103", orderId: body.id }]);
  }
});

test("a holding with no fresh price is stale; when its series has ended it is closed, and the statement says why", async () => {
  const play = await hostGame([
    { ticker: "X", rows: ["2020-01-01,50", "2020-01-03,40"] },
    { ...stockX(1, 1, 1, 1, 1), ticker: "Y" },
  ]);
  await play.trade("BUY", 10, "X");
  await play.clock({ advance: 1 });
  expect((await play.portfolio()).positions).toMatchObject([{ value: "500.00", stale: true }]);
  await play.clock({ advance: 2 });
  expect(await play.portfolio()).toMatchObject({ cash: "99900.00", positions: [] });
  expect((await play.statement()).at(-1).description).toBe(
    "X is no longer traded, so your position of 10 was closed at its last price, $40.00",
  );
  expect((await play.trade("BUY", 1, "X")).body.i18nKey).toBe("error.api.trade.series.ended");
});

test("a contradictory order is a 400 at its field", async () => {
  const play = await hostGame([stockX(100, 100)]);
  for (const [field, terms] of [
    ["limitPrice", { kind: "STOP_LIMIT", stopPrice: 101, limitPrice: undefined }],
    ["limitPrice", { limitPrice: 0 }],
    ["limitPrice", { limitPrice: "0.0000001" }],
    ["limitPrice", { kind: "MARKET" }],
    ["stopPrice", { stopPrice: 90 }],
    ["trailPercent", { kind: "TRAILING_STOP", limitPrice: null, trailPercent: 100 }],
    ["takeProfit", { takeProfit: 94 }],
    ["stopLoss", { stopLoss: 96 }],
    ["stopLoss", { type: "SELL", stopLoss: 80 }],
    ["timeInForce", { timeInForce: "WEEK" }],
  ]) {
    const { status, body } = await play.order(limit(95, terms));
    expect(
      [status, body.fields.map((violation) => violation.field)],
      JSON.stringify(terms),
    ).toEqual([400, [field]]);
  }
});

test("the 201st open order is refused, and all expire when the game ends", async () => {
  const play = await hostGame([stockX(100, 100)]);
  const answers = await Promise.all(Array.from({ length: 201 }, () => play.order(limit(1))));
  expect(answers.filter(({ status }) => status !== 201).map(({ body }) => body.error)).toEqual([
    "A portfolio can have 200 open orders. Cancel one first.",
  ]);
  await play.clock({ advance: 1 });
  const { content, page } = (await play.client.get("/orders?status=EXPIRED")).body;
  expect([page.totalElements, content[0].reasonCode]).toEqual([200, "GAME_ENDED"]);
});

test("a preview gives the figures of the trade, or its refusal, and stores nothing", async () => {
  const play = await hostGame([stockX("10.001", 11)], { commission: 1, commissionPercent: "0.1" });
  const preview = (quantity) =>
    play.client.post("/orders/previews", {
      type: "BUY",
      kind: "MARKET",
      ticker: "X",
      quantity,
      portfolioId: play.portfolioId,
    });
  expect((await preview(3)).body).toMatchObject({
    gross: "30.01",
    fee: "1.04",
    amount: "-31.05",
    cashAfter: "99968.95",
    fillsAtOnce: true,
  });
  expect((await preview(10_000)).status).toBe(422);
  expect(await play.transactions()).toEqual([]);
});

test("a reset opens a new open-game portfolio, and leaves the old one readable", async () => {
  const player = await signUp();
  const old = playing(player, player.portfolioId);
  await old.trade("BUY", 3, "KO");
  const order = (await old.order(limit("0.01", { ticker: "KO" }))).body;
  await player.patch("/users/me", { currency: "EUR" });
  const race = await Promise.all(
    [1, 2].map(() => player.post(`/portfolios/${old.portfolioId}/reset`)),
  );
  expect(race.map(({ status }) => status).sort()).toEqual([201, 409]);
  const fresh = race.find(({ status }) => status === 201).body;
  expect(fresh).toMatchObject({ resetCount: 1, currency: "EUR", cash: "100000.00", positions: [] });
  expect((await player.get("/users/me")).body.portfolioId).toBe(fresh.id);
  expect(await old.portfolio()).toMatchObject({
    closeDate: expect.any(String),
    positions: [{ ticker: "KO", quantity: "3" }],
  });
  expect((await old.performance()).curve.at(-1).equity).toBe((await old.portfolio()).equity);
  expect((await player.get(`/orders/${order.id}`)).body.reasonCode).toBe("PORTFOLIO_RESET");
  expect((await old.trade("SELL", 3, "KO")).body.i18nKey).toBe("error.api.portfolio.closed");

  const hosted = await hostGame([]);
  expect((await hosted.client.post(`/portfolios/${hosted.portfolioId}/reset`)).status).toBe(409);
});

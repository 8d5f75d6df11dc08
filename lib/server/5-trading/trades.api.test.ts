import { describe, expect, test } from "vitest";
import { portfolioSchema } from "@/lib/contract/portfolios";
import { transactionSchema } from "@/lib/contract/transactions";
import { admin, signUp, visitor } from "@/test/player";
import { hostGame, playing, stockX } from "@/test/replay";

const TRADES = "/actions/transactions";
const keyOf = ({ status, body }) =>
  `${status} ${body.i18nKey?.replace("error.api.", "") ?? ""}`.trim();

test("a buy in the open game pays the ask at the server's price, whatever the caller claims", async () => {
  const player = await signUp({ currency: "EUR" });
  const claims = { price: "0.01", fxRate: "0.01", amount: "5", date: "2001-01-01", fee: "-9" };
  const made = await player.post(TRADES, {
    type: "BUY",
    ticker: "nxt.l",
    quantity: 7,
    note: "<b>Why</b>",
    ...claims,
  });
  const trade = transactionSchema.strict().parse(made.body);
  expect([made.status, made.headers.get("location")]).toEqual([201, `/api${TRADES}/${trade.id}`]);
  expect(trade).toMatchObject({
    ticker: "NXT.L",
    priceCurrency: "GBX",
    currency: "EUR",
    price: trade.basis.ask,
    note: "<b>Why</b>",
  });
  const exact = 7 * Number(trade.price) * Number(trade.fxRate);
  expect(-Number(trade.amount) - exact).toBeGreaterThanOrEqual(0);
  expect(-Number(trade.amount) - exact).toBeLessThan(0.01);
  expect((await player.get(made.headers.get("location"))).body).toEqual(trade);

  const portfolio = portfolioSchema
    .strict()
    .parse((await player.get(`/portfolios/${player.portfolioId}`)).body);
  expect(portfolio.positions).toMatchObject([
    { ticker: "NXT.L", quantity: "7", cost: trade.amount.slice(1) },
  ]);
  expect((await player.get("/users/me")).body.balance).toBe(portfolio.cash);
  const sale = (await player.post(TRADES, { type: "SELL", ticker: "NXT.L", quantity: "7" })).body;
  expect(sale.price).toBe(sale.basis.bid);
  expect((await player.get(`/portfolios/${player.portfolioId}`)).body.positions).toEqual([]);
});

test("bad trades are refused with their cause, and change nothing", async () => {
  const player = await signUp();
  const send = (fields) =>
    player.post(TRADES, `{"type":"BUY","ticker":"KO","quantity":1,${fields}}`);
  for (const quantity of [
    "-10",
    "0",
    "1e400",
    '"1e400"',
    '"NaN"',
    '"Infinity"',
    '"0x10"',
    '""',
    "null",
    "true",
    "1.5",
    '"1,5"',
    "1e10",
  ]) {
    const { status, body } = await send(`"quantity":${quantity}`);
    expect([status, body.fields[0].field], quantity).toEqual([400, "quantity"]);
  }
  expect(keyOf(await send('"quantity":1000000'))).toBe("422 trade.funds.insufficient");
  expect(keyOf(await send('"type":"SELL"'))).toBe("422 trade.shares.insufficient");
  expect(keyOf(await send('"type":"SHORT"'))).toBe("422 trade.short.not.allowed");
  expect(keyOf(await send('"ticker":"^GSPC"'))).toBe("422 trade.index");
  expect(keyOf(await send('"ticker":"NOPE"'))).toBe("404 instrument.not.found");
  expect((await send('"ticker":null')).body.fields[0].field).toBe("ticker");
  expect(await playing(player, player.portfolioId).statement()).toMatchObject([
    { kind: "DEPOSIT", balance: "100000.00" },
  ]);
});

test("a trade with no exchange rate is refused", async () => {
  const play = await hostGame([stockX(100, 100)], { currency: "EUR" });
  expect(keyOf(await play.trade("BUY", 1, "X"))).toBe("422 trade.rate.missing");
});

describe("races", () => {
  test("of 50 simultaneous buys that each need 80% of the cash, exactly one fills", async () => {
    const play = await hostGame([stockX(100, 100)], { startingCash: 1000 });
    const answers = await Promise.all(Array.from({ length: 50 }, () => play.trade("BUY", 8, "X")));
    expect(answers.map(keyOf).sort()).toEqual([
      "201",
      ...Array(49).fill("422 trade.funds.insufficient"),
    ]);
    expect(await play.portfolio()).toMatchObject({
      cash: "200.00",
      positions: [{ quantity: "8" }],
    });
  });

  test("a trade racing the clock lands wholly on one day", async () => {
    const prices = Array.from({ length: 12 }, (_, day) => 101 + day);
    const play = await hostGame([stockX(...prices)]);
    const guests = await Promise.all(Array.from({ length: 12 }, () => play.join()));
    const repeat = async (times, act) => {
      for (let count = 0; count < times; count++) await act();
    };
    await Promise.all([
      repeat(10, () => play.clock({ advance: 1 })),
      ...guests.map((guest) => repeat(3, () => guest.trade("BUY", 1, "X"))),
    ]);
    const trades = (await Promise.all(guests.map((guest) => guest.transactions()))).flat();
    expect(trades).toHaveLength(36);
    for (const { date, price } of trades) expect(Number(price)).toBe(100 + Number(date.slice(8)));
  });
});

describe("an Idempotency-Key", () => {
  const buy = { type: "BUY", ticker: "KO", quantity: 1 };
  const key = { "idempotency-key": "first" };

  test("gives every repeat the first answer, also at the same moment", async () => {
    const player = await signUp();
    const answers = await Promise.all(
      Array.from({ length: 8 }, () => player.post(TRADES, buy, key)),
    );
    expect(new Set(answers.map(({ status, bytes }) => `${status} ${bytes}`)).size).toBe(1);
    expect((await player.get(TRADES)).body.page.totalElements).toBe(1);
    expect(keyOf(await player.post(TRADES, { ...buy, quantity: 2 }, key))).toBe(
      "409 idempotency.key.reused",
    );
    expect(keyOf(await player.post("/orders", { ...buy, kind: "MARKET" }, key))).toBe(
      "409 idempotency.key.reused",
    );
    expect((await (await signUp()).post(TRADES, buy, key)).body.id).not.toBe(answers[0].body.id);
  });

  test("repeats a success that would now be refused, and a refusal that would now succeed", async () => {
    const player = await signUp();
    const sell = (name) =>
      player.post(TRADES, { ...buy, type: "SELL" }, { "idempotency-key": name });
    expect((await sell("early")).status).toBe(422);
    await player.post(TRADES, buy);
    expect((await sell("early")).status).toBe(422);
    const sold = await sell("late");
    expect([sold.status, (await sell("late")).body]).toEqual([201, sold.body]);
  });
});

test("a quoteId serves once a portfolio, at the current price, if that is no worse", async () => {
  const play = await hostGame([stockX(100, 90, 95, 95)]);
  const guest = await play.join();
  const quoteNow = async () =>
    (await play.client.get(`/products/stocks/X/quote?game=${play.game.id}`)).body.id;
  const use = ({ client, portfolioId }, quoteId, type = "BUY") =>
    client.post(TRADES, { type, quantity: 1, quoteId, portfolioId });
  const at100 = await quoteNow();
  await play.clock({ advance: 1 });
  expect((await use(play, at100)).body).toMatchObject({ ticker: "X", price: "90", quoteId: at100 });
  expect(keyOf(await use(play, at100))).toBe("409 trade.quote.used");
  expect(keyOf(await use(guest, at100))).toBe("201");
  expect((await play.client.get(`${TRADES}?quote=${at100}`)).body.page.totalElements).toBe(1);

  const at90 = await quoteNow();
  await play.clock({ advance: 1 });
  expect(keyOf(await use(play, at90))).toBe("409 trade.quote.moved");
  expect((await use(play, at90, "SELL")).body.price).toBe("95");

  const ofAnotherGame = (await visitor().get("/products/stocks/KO/quote")).body.id;
  for (const unknown of [ofAnotherGame, "0".repeat(24), "z".repeat(24), "short"]) {
    expect(keyOf(await use(play, unknown))).toBe("404 trade.quote.unknown");
  }
});

test("history is one's own, newest first, paged and filtered", async () => {
  const player = await signUp();
  for (const [type, ticker] of [
    ["BUY", "KO"],
    ["BUY", "PFE"],
    ["SELL", "KO"],
  ])
    await player.post(TRADES, { type, ticker, quantity: 1 });
  const listed = async (query) =>
    (await player.get(`${TRADES}?${query}`)).body.content.map(
      ({ type, ticker }) => `${type} ${ticker}`,
    );
  expect(await listed("")).toEqual(["SELL KO", "BUY PFE", "BUY KO"]);
  expect(await listed("size=2&page=1")).toEqual(["BUY KO"]);
  expect(await listed("ticker=ko&sort=date,asc")).toEqual(["BUY KO", "SELL KO"]);
  expect(await listed("type=SELL&user=me")).toEqual(["SELL KO"]);
});

test("nobody reads or acts on another's; a host reads within the game, and an admin everywhere", async () => {
  const play = await hostGame([stockX(100, 100)]);
  const [pupil, classmate, boss] = [await play.join(), (await play.join()).client, await admin()];
  const { id, orderId, userId } = (await pupil.trade("BUY", 1, "X")).body;
  const outside = (await pupil.client.post(TRADES, { type: "BUY", ticker: "KO", quantity: 1 }))
    .body;
  const portfolio = `/portfolios/${pupil.portfolioId}`;
  for (const path of [
    `${TRADES}/${id}`,
    `/orders/${orderId}`,
    portfolio,
    `${portfolio}/ledger`,
    `${portfolio}/performance`,
  ]) {
    const statuses = await Promise.all(
      [visitor(), classmate, play.client, boss].map(async (who) => (await who.get(path)).status),
    );
    expect(statuses, path).toEqual([401, 404, 200, 200]);
  }
  for (const list of [TRADES, "/orders", "/portfolios"]) {
    const counts = await Promise.all(
      [classmate, play.client, boss].map(
        async (who) => (await who.get(`${list}?user=${userId}`)).body.page.totalElements,
      ),
    );
    expect(counts, list).toEqual([0, 1, 2]);
  }
  for (const query of ["user=*", `portfolio=${pupil.portfolioId}`])
    expect((await classmate.get(`${TRADES}?${query}`)).body.content).toEqual([]);
  expect((await play.client.get(`${TRADES}/${outside.id}`)).status).toBe(404);

  const sell = { type: "SELL", ticker: "X", quantity: 1, portfolioId: pupil.portfolioId };
  expect((await classmate.post(TRADES, sell)).status).toBe(404);
  for (const who of [play.client, boss]) expect((await who.post(TRADES, sell)).status).toBe(403);
  expect(
    (await classmate.post(TRADES, { type: "BUY", ticker: "KO", quantity: 1, userId })).status,
  ).toBe(403);
  for (const who of [pupil.client, play.client])
    expect((await who.delete(`${TRADES}/${id}`)).status).toBe(403);
});

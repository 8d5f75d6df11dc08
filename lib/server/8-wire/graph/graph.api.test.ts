import pg from "pg";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { translatorFor } from "@/lib/server/1-runtime/answers/translator";
import { closeDatabase } from "@/lib/server/1-runtime/database/database";
import { signUp, succeeded } from "@/test/player";
import { hostGame, stockX } from "@/test/replay";
import { sql } from "@/test/sql";
import { readObjects } from "./read-graph";

const stockY = { ...stockX(50, 50, 50), ticker: "Y" };
const like = (client, path, rest = "") =>
  client.get(`/data?like=${encodeURIComponent(path)}${rest}`);
const objectsIn = ({ "@list": list, "@context": context }) =>
  list.map((reference) => context[reference["@id"]]);
const typesIn = (answer) =>
  Object.values(answer["@context"])
    .map((object) => object["@type"])
    .sort();
const addOrders = (portfolioId, count) =>
  sql(
    `INSERT INTO "Order" (id, "portfolioId", type, kind, origin, ticker, quantity, "timeInForce",
       triggered, "reservedCash", status, "endReason", "placedAt")
     SELECT left(md5($1 || n), 24), $1, 'BUY', 'MARKET', 'PLAYER', 'X', n, 'GTC', false, 0, 'CANCELLED',
       'CANCELLED_BY_PLAYER', now()
     FROM generate_series(1, $2::int) n`,
    [portfolioId, count],
  );

afterAll(closeDatabase);

describe("reading", () => {
  let play, trade, client;
  beforeAll(async () => {
    play = await hostGame([stockX(100, 100, 100), stockY]);
    client = play.client;
    trade = succeeded(await play.trade("BUY", 9, "X"));
    succeeded(await play.trade("BUY", 10, "X"));
    succeeded(await play.trade("BUY", 100, "Y"));
  });

  test("an object has its route's fields, and references", async () => {
    const answer = succeeded(await client.get(`/data/${trade.id}`));
    expect(answer["@id"]).toBe(trade.id);
    expect(answer["@context"]).toEqual({
      [trade.id]: {
        ...trade,
        links: undefined,
        "@id": trade.id,
        "@type": "transaction",
        "@hash": expect.any(String),
        user: { "@id": `user:${client.id}`, "@type": "user" },
        game: { "@id": play.game.id, "@type": "game" },
        portfolio: { "@id": play.portfolioId, "@type": "portfolio" },
        order: { "@id": trade.orderId, "@type": "order" },
        stock: { "@id": `stock:X@${play.game.id}`, "@type": "stock" },
      },
    });
    expect((await client.get(`/data/${trade.id}.xml`)).status).toBe(406);
  });

  test("ids come back in order, once, by their proper names; unknown ones are left out", async () => {
    const ids = [
      "stock:nxt.l",
      "user:me",
      "open",
      "nothing",
      `user:${client.id}`,
      "market:europe",
      "index:^GDAXI",
    ];
    const answer = succeeded(
      await client.get(`/data?${new URLSearchParams(ids.map((id) => ["id", id]))}`),
    );
    expect(answer["@list"].map((reference) => reference["@id"])).toEqual([
      "stock:NXT.L",
      `user:${client.id}`,
      "open",
      "market:EUROPE",
      "index:^GDAXI",
    ]);
    expect((await client.get("/data/nothing")).status).toBe(404);
  });

  test("expand adds each related object once, a level at a time", async () => {
    const read = async (id, depth) => succeeded(await client.get(`/data/${id}?expand=${depth}`));
    const first = ["game", "order", "portfolio", "stock", "transaction", "user"];
    expect(typesIn(await read(trade.id, 1))).toEqual(first);
    // The game's dataset, the stock's market, the other holding, and the user's open-game portfolio.
    expect(typesIn(await read(trade.id, 2))).toEqual(
      [...first, "dataset", "market", "stock", "portfolio"].sort(),
    );
    expect(
      (await read(play.portfolioId, 1))["@context"][play.portfolioId].transactions,
    ).toHaveLength(3);
  });

  test.each([
    ["$.transaction[*]", "quantity", ["100", "10", "9"]],
    ["$.transaction[?@.quantity > 9.5]", "quantity", ["100", "10"]],
    ["$.transaction[?@.ticker == 'X' && @.type == 'BUY' && 10 > @.quantity]", "quantity", ["9"]],
    ["$.transaction[?(@.ticker == 'Y' || @.quantity == 9)]", "quantity", ["100", "9"]],
    ["$[?@['@type'] == 'transaction' && !(@.basis.ask == 100)]", "quantity", ["100"]],
    ["$.transaction.stock", "id", ["Y", "X"]],
    [
      "$.game[?@.feed == 'REPLAY' && @.public == false].portfolios.orders[?@.ticker == 'Y']",
      "status",
      ["FILLED"],
    ],
    ["$.portfolio.stocks[?@.dailyLatestValue < 60]", "id", ["Y"]],
    ["$.stock[?@.id == 'NXT.L'].exchange", "id", ["LSE"]],
    ["$.order[?@.ticker == '\\u0020' || @.status == 'nonsense']", "id", []],
  ])("like=%s", async (path, field, expected) => {
    expect(objectsIn(succeeded(await like(client, path))).map((object) => object[field])).toEqual(
      expected,
    );
  });

  test.each([
    ["$.order[?(process.exit())]", "pathSyntax"],
    ["$..email", "pathSubset"],
    ["$.user[?match(@.id, '(a+)+')]", "pathSubset"],
    ["$.user[?@.id == @.fullName]", "pathSubset"],
    ["$.user[0]", "pathSubset"],
    ["$.session", "pathType"],
    ["$", "pathType"],
    ["$.user[?@.passwordHash > '$']", "pathField"],
    ["$.user[?@.constructor]", "pathField"],
    ["$.user.__proto__", "pathRelation"],
    ["$.order.portfolio.user.portfolio.game", "pathLong"],
  ])("like=%s is refused", async (path, cause) => {
    expect((await like(client, path)).body.fields).toMatchObject([
      { field: "like", i18nKey: `error.field.${cause}` },
    ]);
  });
});

test("more than 1,000 objects are paged, and more than 10,000 refused", async () => {
  const { client, portfolioId } = await hostGame([stockX(1, 1)]);
  await addOrders(portfolioId, 1200);
  const first = succeeded(await like(client, "$.order"));
  const second = succeeded(await client.get(first.links.find(({ rel }) => rel === "next").href));
  expect([first, second].map((page) => Object.keys(page["@context"]).length)).toEqual([1000, 200]);
  expect(new Set([first, second].flatMap(objectsIn).map(({ quantity }) => quantity)).size).toBe(
    1200,
  );
  await addOrders(client.portfolioId, 9000);
  expect((await like(client, "$.order")).body.i18nKey).toBe("error.api.data.too.many");
  expect(
    succeeded(await like(client, `$.order[?@.portfolioId == '${portfolioId}']`)).page.totalElements,
  ).toBe(1200);
  expect(succeeded(await client.get(`/data/${client.portfolioId}?expand=1`))["@partial"]).toBe(
    true,
  );
});

test("the number of queries does not grow with the objects", async () => {
  const host = await hostGame([stockX(10, 10), stockY]);
  const reader = {
    caller: { id: host.client.id, role: "USER", language: "EN", pupil: false, tokenHash: "" },
    t: translatorFor("EN"),
  };
  async function afterJoining(count) {
    for (const player of await Promise.all(Array.from({ length: count }, () => host.join()))) {
      for (const ticker of ["X", "Y"]) succeeded(await player.trade("BUY", 1, ticker));
    }
    const read = () =>
      readObjects(
        reader,
        { like: "$.transaction" },
        { expand: 2, page: 0, url: new URL("http://host/api/data") },
      );
    // Prices are cached from the first reading on.
    await read();
    const query = vi.spyOn(pg.Client.prototype, "query");
    const objects = (await read()).page.totalElements;
    const queries = query.mock.calls.length;
    query.mockRestore();
    return { objects, queries };
  }
  const [few, many] = [await afterJoining(1), await afterJoining(12)];
  // Each player brings a user, a portfolio, two orders and two transactions.
  expect(many.objects - few.objects).toBe(12 * 6);
  expect(few.queries).toBeGreaterThan(0);
  expect(many.queries).toBe(few.queries);
});

describe("creating", () => {
  async function invested() {
    const play = await hostGame([stockX(100, 100), stockY], { startingCash: 1000 });
    succeeded(await play.trade("BUY", 10, "X"));
    const order = (id, type, quantity, ticker) => ({
      "@id": id,
      "@type": "order",
      kind: "MARKET",
      type,
      quantity,
      stock: { "@id": `stock:${ticker}@${play.game.id}` },
    });
    const held = async () =>
      (await play.portfolio()).positions.map(({ ticker, quantity }) => `${quantity} ${ticker}`);
    return {
      ...play,
      held,
      basket: (bought) => ({
        "@list": [order("!a", "SELL", 5, "X"), order("!b", "BUY", bought, "Y")],
      }),
    };
  }

  test("a basket rebalances a portfolio with the cash of its own sale, once for a key", async () => {
    const { client, basket, held } = await invested();
    const send = () => client.post("/data", basket(10), { "idempotency-key": "rebalance" });
    const answers = await Promise.all([send(), send(), send()]);
    for (const { status, body } of answers) expect([status, body]).toEqual([201, answers[0].body]);
    const { body, headers } = answers[0];
    expect(body["@context"][body["@ids"]["!b"]]).toMatchObject({ ticker: "Y", status: "FILLED" });
    expect(succeeded(await client.get(headers.get("location")))["@list"]).toEqual(body["@list"]);
    expect(await held()).toEqual(["5 X", "10 Y"]);
  });

  test("if one object is refused nothing is made, and the refusal names it", async () => {
    const { client, basket, held, transactions } = await invested();
    const { status, body } = await client.post("/data", basket(11));
    expect([status, body.i18nKey, body.fields[0].field]).toEqual([
      422,
      "error.api.trade.funds.insufficient",
      "!b",
    ]);
    expect([await held(), (await transactions()).length]).toEqual([["10 X"], 1]);
    expect((await client.post("/data", basket(-1))).body.fields).toMatchObject([
      { field: "!b.quantity" },
    ]);
    const [order] = basket(1)["@list"];
    expect(
      (await client.post("/data", { "@list": Array(101).fill({ ...order, "@id": undefined }) }))
        .body.fields[0].i18nKey,
    ).toBe("error.field.tooMany");
  });

  test("baskets that race a clock and each other spend nothing twice", async () => {
    const { client, basket, held, clock } = await invested();
    const sent = [1, 2, 3, 4].map(() => client.post("/data", basket(10)));
    const made = (await Promise.all([...sent, clock({ running: false })])).filter(
      ({ status }) => status === 201,
    );
    expect([made.length, await held()]).toEqual([2, ["20 Y"]]);
  });

  test("later objects refer to earlier ones by their temporary ids", async () => {
    const client = await signUp();
    const context = {
      "!game": {
        "@type": "game",
        name: "Mine",
        feed: "SIMULATED",
        currency: "USD",
        startingCash: 5000,
      },
      "!buy": {
        "@type": "transaction",
        type: "BUY",
        ticker: "KO",
        quantity: 1,
        game: { "@id": "!game" },
      },
      "!why": { "@type": "comment", text: "Thirsty", target: { "@id": "!buy" } },
      "!watch": { "@type": "watch", ticker: "KO", gameId: "!game" },
    };
    const failing = { ...context, "!bad": { "@type": "watch", ticker: "NO-SUCH" } };
    expect((await client.post("/data", { "@context": failing })).status).toBe(404);
    expect((await client.get("/games")).body.content).toMatchObject([{ id: "open" }]);
    const answer = succeeded(await client.post("/data", { "@context": context }));
    const [game, buy, comment, watch] = objectsIn(answer);
    expect([buy.portfolioId, comment.text, watch.gameId]).toEqual([
      game.portfolioId,
      "Thirsty",
      game.id,
    ]);
    const backwards = await client.post("/data", {
      "@context": context,
      "@list": [{ "@id": "!buy" }, { "@id": "!game" }],
    });
    expect(backwards.body.fields).toMatchObject([{ field: "!buy.gameId" }]);
  });
});

describe("changing", () => {
  const read = async (client, id) => succeeded(await client.get(`/data/${id}`))["@context"][id];

  test("merges or sets a field, and a stale @hash changes nothing", async () => {
    const { client, game } = await hostGame([]);
    const before = await read(client, game.id);
    const racing = await Promise.all(
      ["A", "B"].map((name) => client.patch(`/data/${game.id}`, { ...before, name })),
    );
    expect(racing.map(({ status }) => status).sort()).toEqual([200, 412]);
    expect(
      (await client.patch(`/data/${game.id}/name`, { "@value": "C", "@hash": before["@hash"] }))
        .status,
    ).toBe(412);
    const fresh = await read(client, game.id);
    succeeded(
      await client.patch(
        `/data/${game.id}/showHoldings`,
        { "@value": true, "@hash": fresh["@hash"] },
        { "if-match": "*" },
      ),
    );
    expect(await read(client, game.id)).toMatchObject({ name: fresh.name, showHoldings: true });
  });

  test("is refused wherever the object's own route refuses it", async () => {
    const play = await hostGame([stockX(1, 1)]);
    const [player, outsider] = [await play.join(), await signUp()];
    const trade = succeeded(await player.trade("BUY", 1, "X"));
    const { patch, delete: remove, id } = player.client;
    const answers = [
      await patch(`/data/user:${id}/role`, { "@value": "ADMIN" }),
      await patch(`/data/user:${id}`, { password: "a new password" }),
      await patch(`/data/user:${outsider.id}`, { fullName: "Mine" }),
      await patch(`/data/${play.game.id}`, { name: "Mine" }),
      await remove(`/data/${trade.id}`),
      await outsider.delete(`/data/${play.game.id}`),
      await patch(`/data/${player.portfolioId}`, { cash: "1000000" }),
      await remove("/data/stock:AAPL"),
    ];
    expect(answers.map(({ status }) => status)).toEqual([400, 400, 403, 403, 403, 404, 405, 405]);
    expect(
      succeeded(await patch(`/data/user:${id}`, { role: "ADMIN" }))["@context"][`user:${id}`].role,
    ).toBe("USER");
    expect((await play.client.delete(`/data/${play.game.id}`)).status).toBe(204);
  });

  test("a token trades here, and changes no account", async () => {
    const client = await signUp();
    const as = async (scope) => ({
      authorization: `Bearer ${succeeded(await client.post("/tokens", { name: scope, scope })).token}`,
    });
    const [reading, trading] = [await as("READ"), await as("TRADE")];
    const buy = { "@list": [{ "@type": "transaction", type: "BUY", ticker: "KO", quantity: 1 }] };
    const answers = [
      await client.get("/data/user:me", reading),
      await client.post("/data", buy, reading),
      await client.post("/data", buy, trading),
      await client.patch("/data/user:me/fullName", { "@value": "Bot" }, trading),
      await client.delete("/data/user:me", trading),
    ];
    expect(answers.map(({ status }) => status)).toEqual([200, 403, 201, 403, 403]);
  });
});

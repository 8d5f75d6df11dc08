import { expect, test } from "vitest";
import { signUp, succeeded } from "@/test/player";
import { hostGame, stockX } from "@/test/replay";

test("a ticker is watched once, in the open game by default, until it is removed", async () => {
  const user = await signUp();
  const answers = await Promise.all(
    [1, 2, 3].map(() => user.post("/watchlist", { ticker: "aapl" })),
  );
  expect(answers.map(({ status }) => status).sort()).toEqual([201, 409, 409]);
  const [item, ...others] = succeeded(await user.get("/watchlist")).content;
  expect(others).toEqual([]);
  expect(item).toMatchObject({ ticker: "AAPL", gameId: "open", instrument: { currency: "USD" } });
  expect(item.closes).toHaveLength(30);
  expect((await user.post("/watchlist", { ticker: "NO-SUCH" })).status).toBe(404);
  expect((await user.delete(`/watchlist/${item.id}`)).status).toBe(204);
  expect((await user.get(`/watchlist/${item.id}`)).status).toBe(404);
});

test("closes stop at the game's clock and are restated for splits; an index has them too", async () => {
  const { client, game, clock } = await hostGame([
    stockX(100, 110, "60,60,60,60,1,0,2", 999),
    { ...stockX(1, 2, 3, 4), ticker: "^I" },
  ]);
  for (const ticker of ["X", "^I"])
    succeeded(await client.post("/watchlist", { ticker, gameId: game.id }));
  await clock({ to: "2020-01-03" });
  expect(succeeded(await client.get(`/watchlist?game=${game.id}`)).content).toMatchObject([
    // 60 against 110 / 2.
    { closes: ["50", "55", "60"], instrument: { dailyLatestValue: "60", dailyLatestChange: "5" } },
    { ticker: "^I", closes: ["1", "2", "3"] },
  ]);
  expect(succeeded(await client.get("/watchlist")).content).toEqual([]);
});

test("a watchlist holds 30, also when they come at once", async () => {
  const user = await signUp();
  const stocks = succeeded(await user.get("/products/stocks?size=32")).content;
  const answers = await Promise.all(
    stocks.map(({ id }) => user.post("/watchlist", { ticker: id })),
  );
  expect(answers.filter(({ status }) => status !== 201).map(({ body }) => body.i18nKey)).toEqual(
    Array(2).fill("error.api.watchlist.too.many"),
  );
});

test("a removed player's watchlist and alerts go from view", async () => {
  const host = await hostGame([stockX(10, 11, 12)]);
  const { client } = await host.join();
  const on = { ticker: "X", gameId: host.game.id };
  const item = succeeded(await client.post("/watchlist", on));
  const alert = succeeded(await client.post("/alerts", { ...on, direction: "ABOVE", price: 11 }));
  succeeded(await host.client.delete(`/games/${on.gameId}/members/${client.id}`));
  for (const path of [
    `/watchlist?game=${on.gameId}`,
    `/watchlist/${item.id}`,
    `/alerts/${alert.id}`,
  ])
    expect((await client.get(path)).status).toBe(404);
  expect(succeeded(await client.get("/alerts")).content).toEqual([]);
});

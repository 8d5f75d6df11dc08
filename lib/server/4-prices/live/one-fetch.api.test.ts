import { afterAll, beforeAll, expect, test } from "vitest";
import { startApi } from "@/test/api-in-process";
import { startLiveInstall } from "@/test/live-install";
import { visitor } from "@/test/player";
import { startInstall } from "@/test/start-install";

let live, second;
beforeAll(async () => {
  live = await startLiveInstall(startApi, { LIVE_POLL_SECONDS: "900" });
  second = await startInstall({ env: { ...live.env, DATABASE_URL: live.install.databaseUrl } });
});
afterAll(async () => {
  await second?.stop();
  await live?.stop();
});

test("200 viewers of one stock, on two servers, cause one fetch, and one more for its chart", async () => {
  live.list("AAPL", 123.45);
  live.list("MSFT", 400);
  const { client, game } = await live.host();
  const servers = [live.install.url, second.url].map((url) => visitor(url));
  const viewAll = (path) =>
    Promise.all(
      Array.from({ length: 200 }, (_, viewer) =>
        servers[viewer % 2].get(path, { cookie: client.cookie() }),
      ),
    );

  const quotes = await viewAll(`/products/stocks/AAPL/quote?game=${game.id}`);
  expect(quotes.map(({ body }) => body.last)).toEqual(Array(200).fill("123.45"));
  expect(live.yahoo.requests.map(({ ticker }) => ticker)).toEqual(["AAPL"]);

  const charts = await viewAll(`/products/stocks/AAPL/histo?game=${game.id}`);
  expect(charts.map(({ body }) => body.content.length)).toEqual(Array(200).fill(1));
  // Its industry's figures are no reason to ask for Microsoft.
  expect((await client.get(`/products/stocks/AAPL/facts?game=${game.id}`)).status).toBe(200);
  expect(live.yahoo.requests.map(({ ticker }) => ticker)).toEqual(["AAPL", "AAPL"]);
});

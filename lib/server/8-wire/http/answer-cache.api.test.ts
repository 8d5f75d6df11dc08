import { afterAll, beforeAll, expect, test } from "vitest";
import { passTime, startApi } from "@/test/api-in-process";
import { signUp, succeeded, visitor } from "@/test/player";
import { hostGame, stockX } from "@/test/replay";

let api;
beforeAll(async () => {
  api = await startApi();
  process.env.TEST_SERVER_URL = api.url;
});
afterAll(() => api?.stop());

test("a kept quote gives way to the next one", async () => {
  const quotedMs = async () =>
    Date.parse((await visitor().get("/products/stocks/KO/quote")).body.date);
  const firstMs = await quotedMs();
  await passTime(60_000);
  expect(await quotedMs()).toBeGreaterThanOrEqual(firstMs + 60_000);
});

test("a replay's kept answers follow its clock and its dataset", async () => {
  const { client, game, clock } = await hostGame([stockX(10, 11, 12)]);
  const read = async (path) =>
    succeeded(await client.get(`/products/stocks${path}?game=${game.id}`));
  const seen = async () => [
    (await read("/X/quote")).last,
    (await read("/X/histo")).content.length,
    (await read("")).content
      .map(({ name, dailyLatestValue }) => `${name} ${dailyLatestValue}`)
      .join(),
  ];
  expect(await seen()).toEqual(["10", 1, "X 10"]);
  await clock({ advance: 1 });
  expect(await seen()).toEqual(["11", 2, "X 11"]);
  const file = { name: "y.csv", bytes: "Date,Close\n2020-01-02,5\n2020-01-03,6\n" };
  succeeded(
    await client.upload(`/datasets/${game.datasetId}/files`, file, {
      ticker: "Y",
      currency: "USD",
    }),
  );
  expect(await seen()).toEqual(["11", 2, "X 11,Y 5"]);
});

test("a kept answer goes to nobody who may not see its game, and in no other format", async () => {
  const { client, game } = await hostGame([stockX(10, 11)]);
  const path = `/products/stocks/X/quote?game=${game.id}`;
  const json = await client.get(path);
  expect([(await (await signUp()).get(path)).status, (await visitor().get(path)).status]).toEqual([
    404, 401,
  ]);
  const xml = await client.get(path, { accept: "application/xml" });
  expect(xml.bytes.toString()).toContain("<last>10</last>");
  const sent = { "if-none-match": json.headers.get("etag") };
  expect((await client.get(path, sent)).status).toBe(304);
  expect((await client.get(path, { ...sent, accept: "application/xml" })).status).toBe(200);
});

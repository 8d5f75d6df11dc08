import { expect, test } from "vitest";
import { ALL_CONTRACTS } from "@/test/all-contracts";
import { PASSWORD, signUp, visitor } from "@/test/player";
import { hostGame } from "@/test/replay";
import { valuesInXml } from "@/test/xml";

const anyone = visitor();
const FORM = { "content-type": "application/x-www-form-urlencoded" };
const typeOf = ({ headers }) => headers.get("content-type").split(";")[0];

test.each([
  ["application/xml", "application/xml"],
  ["text/xml; charset=utf-8", "text/xml"],
  ["application/json;q=0.4, application/xml;q=0.5", "application/xml"],
  ["application/xml;q=0.4, */*", "application/json"],
  ["text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8", "application/json"],
])("Accept: %s gets %s, also for an error", async (accept, type) => {
  expect(typeOf(await anyone.get("/markets", { accept }))).toBe(type);
  expect(typeOf(await anyone.get("/nothing", { accept }))).toBe(type);
});

test("the suffix follows a ticker with dots, and ?pretty indents", async () => {
  expect(String((await anyone.get("/products/stocks/NXT.L.xml?fields=id&pretty")).bytes)).toBe(
    '<?xml version="1.0" encoding="UTF-8"?>\n<response>\n  <id>NXT.L</id>\n</response>',
  );
});

test.each([
  ["GET", "/nothing.xml", 404],
  ["DELETE", "/markets.xml", 405],
  ["GET", "/orders.xml", 401],
  ["GET", "/markets.xml?size=0&lang=fr", 400],
  ["GET", "/markets.xml?download", 406],
])("%s %s is the same error in XML", async (method, path, status) => {
  const xml = valuesInXml((await anyone.send(method, path)).bytes);
  const { body } = await anyone.send(method, path.replace(".xml", ".json"));
  expect(xml).toEqual({ ...body, status, date: xml.date, requestId: xml.requestId });
});

test("an ETag is one format's for a cache, and any format's for If-Match", async () => {
  const player = await signUp();
  const readings = ["application/json", "application/xml", "text/xml", "text/csv"];
  for (const accept of readings) {
    const tag = (await player.get("/users/me", { accept })).headers.get("etag");
    for (const other of readings) {
      const { status } = await player.get("/users/me", { accept: other, "if-none-match": tag });
      expect(status).toBe(other === accept ? 304 : 200);
    }
    const rename = () => player.patch("/users/me", { fullName: accept }, { "if-match": tag });
    expect([(await rename()).status, (await rename()).status]).toEqual([200, 412]);
  }
});

test("If-Match holds for a game on the wall clock until the game is changed", async () => {
  const { client, game } = await hostGame([]);
  const path = `/games/${game.id}`;
  const { body, headers } = await client.get(path);
  await expect
    .poll(async () => (await client.get(path)).body.clock.date, { timeout: 10_000 })
    .not.toBe(body.clock.date);
  const tag = headers.get("etag");
  expect((await client.get(path, { "if-none-match": tag })).status).toBe(200);
  const rename = () => client.patch(path, { name: "Another" }, { "if-match": tag });
  expect([(await rename()).status, (await rename()).status]).toEqual([200, 412]);
});

test("routes with the same answer name the same volatile fields", () => {
  for (const { response, volatile } of ALL_CONTRACTS.filter((contract) => contract.volatile)) {
    for (const other of ALL_CONTRACTS.filter((contract) => contract.response === response))
      expect(other.volatile, other.path).toEqual(volatile);
  }
});

test("a form from another site neither signs in nor trades, and our own does", async () => {
  const player = await signUp();
  const own = process.env.TEST_SERVER_URL;
  const post = async (headers) => [
    (
      await visitor().post("/users/login", `id=${player.id}&password=${PASSWORD}`, {
        ...FORM,
        ...headers,
      })
    ).status,
    (
      await player.post("/actions/transactions", "type=BUY&ticker=AAPL&quantity=1", {
        ...FORM,
        ...headers,
      })
    ).status,
  ];
  for (const headers of [
    { origin: "https://elsewhere.example" },
    { origin: "null" },
    { referer: "https://elsewhere.example/page" },
    { "sec-fetch-site": "cross-site" },
    { "sec-fetch-site": "same-site" },
  ]) {
    expect(await post(headers)).toEqual([403, 403]);
  }
  expect((await player.get("/actions/transactions")).body.content).toEqual([]);
  expect(await post({ origin: own, referer: `${own}/`, "sec-fetch-site": "same-origin" })).toEqual([
    200, 201,
  ]);
});

import { describe, expect, onTestFinished, test } from "vitest";
import { errorInfoSchema } from "@/lib/contract/error-info";
import { priceFile } from "@/test/datasets";
import { startFaultyProxy } from "@/test/faulty-proxy";
import { signUp, succeeded } from "@/test/player";
import { hostGame, stockX } from "@/test/replay";
import { ApiRefusal, ApiUnreachable, createClient } from ".";

const baseUrl = process.env.TEST_SERVER_URL;
const BUY = { type: "BUY", quantity: 3, ticker: "AAPL" };

async function newBot(options = {}, owner?) {
  const user = owner ?? (await signUp());
  const { id, token } = succeeded(await user.post("/tokens", { name: "Bot", scope: "TRADE" }));
  return { user, tokenId: id, client: createClient({ baseUrl, token, ...options }) };
}

async function proxyWith(...faults) {
  const proxy = await startFaultyProxy(...faults);
  onTestFinished(proxy.stop);
  return proxy;
}

const contentOf = async (user, path) => succeeded(await user.get(path)).content;

async function next(events, type) {
  for (;;) {
    const { value } = await events.next();
    if (value.type === type) return value.data;
  }
}

describe("when the answer is lost after the server has acted", () => {
  test.each(["drop", "cut", 504])("a trade happens once (%s)", async (fault) => {
    const proxy = await proxyWith(fault);
    const { user, client } = await newBot({ baseUrl: proxy.url });
    const receipt = await client.trade({ body: BUY });
    const first = { key: proxy.seen[0].key, status: 201 };
    expect(proxy.seen).toEqual([first, first]);
    expect(await contentOf(user, "/actions/transactions")).toMatchObject([
      { id: receipt.id, quantity: "3" },
    ]);
  });

  test("an order that timed out is placed once", async () => {
    const proxy = await proxyWith("hang");
    const { user, client } = await newBot({ baseUrl: proxy.url, timeoutMs: 2_000 });
    const order = await client.placeOrder({ body: { ...BUY, kind: "LIMIT", limitPrice: "0.01" } });
    expect(await contentOf(user, "/orders")).toMatchObject([{ id: order.id }]);
  });

  test("a write that takes no key is not sent again", async () => {
    const proxy = await proxyWith("drop");
    const user = await signUp();
    const client = createClient({ baseUrl: proxy.url, headers: { cookie: user.cookie() } });
    await expect(client.createDataset({ body: { name: "Once" } })).rejects.toThrow(ApiUnreachable);
    expect(proxy.seen).toEqual([{ key: undefined, status: 201 }]);
  });
});

test("a refusal is the server's ErrorInfo, in the language asked for", async () => {
  const { user, client } = await newBot();
  const body = { ...BUY, quantity: -1 };
  const query = { lang: "fr" };
  const error = await client.trade({ body, query }).catch((thrown) => thrown);
  const { date, requestId, ...sent } = (await user.post("/actions/transactions?lang=fr", body))
    .body;
  expect(error).toBeInstanceOf(ApiRefusal);
  expect(sent).toMatchObject({ status: 400, fields: [{ field: "quantity" }] });
  expect(errorInfoSchema.parse(error)).toMatchObject(sent);
  expect(JSON.parse(JSON.stringify(error))).toEqual(errorInfoSchema.parse(error));
});

test("all() yields each item once, although trading meanwhile shifts the pages", async () => {
  const { client } = await newBot();
  for (const quantity of [1, 2, 3, 4, 5]) await client.trade({ body: { ...BUY, quantity } });
  const quantities = [];
  for await (const { quantity } of client.listTransactions.all({ query: { size: 2 } })) {
    if (quantities.push(quantity) === 2) await client.trade({ body: { ...BUY, quantity: 6 } });
  }
  expect(quantities).toEqual(["5", "4", "3", "2", "1"]);
});

test("a file goes up with its fields, and one comes down as a Blob", async () => {
  const user = await signUp();
  const client = createClient({ baseUrl, headers: { cookie: user.cookie() } });
  const { id } = await client.createDataset({ body: { name: "History" } });
  const { name, bytes } = priceFile(["2020-01-02,10", "2020-01-03,11"]);
  const body = { ticker: "X", currency: "USD", name: undefined };
  const imported = await client.importFile({ params: { id }, body, file: new File([bytes], name) });
  expect(imported).toMatchObject({ ticker: "X", imported: 2 });
  expect(await client.deleteDataset({ params: { id } })).toBeUndefined();
  const exported = await client.exportUser({ params: { id: "me" } });
  expect(exported).toBeInstanceOf(Blob);
  expect(exported.size).toBeGreaterThan(100);
});

test("the stream outlives a broken connection, and ends when its token is revoked", async () => {
  const host = await hostGame([stockX("100", "90", "80", "70")]);
  const proxy = await proxyWith(502);
  const { client, tokenId } = await newBot({ baseUrl: proxy.url }, host.client);
  const events = client.stream({ query: { game: host.game.id, tickers: "X" } });
  expect(Number((await next(events, "quote")).last)).toBe(100);
  proxy.dropConnections();
  await host.clock({ advance: 1 });
  await next(events, "open");
  expect(Number((await next(events, "quote")).last)).toBe(90);
  succeeded(await host.client.delete(`/tokens/${tokenId}`));
  await host.clock({ advance: 1 });
  await expect(next(events, "none")).rejects.toMatchObject({ status: 401 });
});

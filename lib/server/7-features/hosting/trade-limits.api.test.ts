import { describe, expect, test } from "vitest";
import { FUND_TICKERS } from "@/lib/server/4-prices/datasets/economy/funds";
import limits from "@/messages/en/limits.json";
import { createDataset } from "@/test/datasets";
import { admin, signUp, succeeded } from "@/test/player";
import { hostGame, hostGameAs, stockX } from "@/test/replay";

const stock = (ticker, more = {}) => ({ ...stockX(100, 100, 100), ticker, ...more });
const withVolumes = (...volumes) => stockX(...volumes.map((volume) => `10,10,10,10,${volume}`));
const keyOf = ({ status, body }) => `${status} ${body.i18nKey?.replace("error.api.", "")}`;
const read = async ({ client, game }, path, query = "") =>
  succeeded(await client.get(`${path}?game=${game.id}${query}`));
const idsOf = ({ content }) => content.map(({ id }) => id);

test("racing requests and baskets use each trade once, and a deleted trade is given back", async () => {
  const play = await hostGame([withVolumes(1_000, 1_000)], { maxTrades: 3, maxVolumePercent: 1 });
  const { client, game } = play;
  const buy = {
    "@type": "order",
    type: "BUY",
    kind: "MARKET",
    stock: { "@id": `stock:X@${game.id}` },
  };
  const basket = (...sizes) =>
    client.post("/data", { "@list": sizes.map((quantity) => ({ ...buy, quantity })) });
  expect(keyOf(await basket(1, 1, 1, 1))).toBe("422 trade.limit.reached");
  expect(keyOf(await basket(6, 5))).toBe("422 trade.volume.limit");
  const raced = await Promise.all([1, 2, 3].flatMap(() => [basket(3), play.trade("BUY", 3, "X")]));
  expect(raced.map(({ status }) => status).sort()).toEqual([201, 201, 201, 422, 422, 422]);
  expect((await play.trade("BUY", 1, "X")).body.error).toBe(
    "You have no trades left: this game allows 3 buys or short sales, waiting orders included. You can still close positions.",
  );
  const [{ id }] = await play.transactions();
  succeeded(await (await admin()).delete(`/actions/transactions/${id}`));
  expect(await play.portfolio()).toMatchObject({
    tradesLeft: 1,
    openedToday: [{ ticker: "X", quantity: "6" }],
  });
  succeeded(await play.trade("BUY", 4, "X"));
  succeeded(await play.trade("SELL", 10, "X"));
});

describe("a share of the volume", () => {
  test.each([[[3]], [[1, 1, 1]]])(
    "is of the day that an order fills on: steps %j",
    async (steps) => {
      const days = ["10,10,10,10,1000", "9,9,9,9,500", "8,8,8,8,2000", "7,7,7,7,0", "7,7,7,7,1"];
      const play = await hostGame([stockX(...days)], { maxVolumePercent: 10 });
      const order = (quantity, limitPrice) =>
        play.order({ type: "BUY", kind: "LIMIT", ticker: "X", quantity, limitPrice });
      // The third day would allow it, but that is not known yet.
      expect((await order(101, 8)).body.error).toBe(
        "In this game you may buy or short 10% of a stock’s latest volume. For X that is 100 shares, of which you have 100 left.",
      );
      const placed = [];
      for (const [quantity, price] of [
        [51, 9],
        [50, 9],
        [100, 8],
        [100, 8],
        [1, 8],
        [100, 7],
      ])
        placed.push(succeeded(await order(quantity, price)));
      for (const advance of steps) await play.clock({ advance });
      const ended = await Promise.all(placed.map(({ id }) => read(play, `/orders/${id}`)));
      expect(ended.map(({ reasonCode }) => reasonCode).join(" ")).toBe(
        "VOLUME_LIMIT FILLED FILLED FILLED VOLUME_LIMIT FILLED",
      );
      expect(ended[0].reason).toContain("a larger share of the stock’s volume");
    },
  );

  test("is of yesterday's on the simulated market", async () => {
    const play = await hostGame([], { maxVolumePercent: "0.0001", startingCash: "100000000" });
    const bars = (await read(play, "/products/stocks/SPY/histo", "&i=DAY")).content;
    const allowed = Math.floor(Number(bars.at(-2).volume) / 1_000_000);
    expect((await read(play, "/products/stocks/SPY")).limits.dailyShares).toBe(String(allowed));
    expect(keyOf(await play.trade("BUY", allowed + 1, "SPY"))).toBe("422 trade.volume.limit");
  });
});

test("the lowest price is in pounds where a stock is quoted in pence", async () => {
  const pence = { ...stockX(499.99, 500, 500), currency: "GBX" };
  const play = await hostGame([pence], { currency: "GBP", minPrice: 5 });
  expect((await play.trade("BUY", 1, "X")).body.error).toBe(
    "In this game a share must cost at least £5.00 to be bought or sold short. This order prices X at £4.999.",
  );
  await play.clock({ advance: 1 });
  succeeded(await play.trade("BUY", 1, "X"));
});

describe("allowed tickers", () => {
  test("are taken in any case, bind trades and narrow the list", async () => {
    const play = await hostGame([stock("X"), stock("Y")], { allowedTickers: ["x", "X"] });
    expect(play.game.allowedTickers).toEqual(["X"]);
    expect(keyOf(await play.trade("BUY", 1, "y"))).toBe("422 trade.ticker.not.allowed");
    succeeded(await play.trade("BUY", 1, "x"));
    expect(idsOf(await read(play, "/products/stocks", "&allowed=true"))).toEqual(["X"]);
    expect(idsOf(await read(play, "/products/stocks", "&allowed=false"))).toEqual(["Y"]);
  });

  test("are disguised in a blind game, and anew in its copy", async () => {
    const sources = [stock("KEPT"), stock("OTHER")];
    const { client, game } = await hostGame(sources, { blind: true, allowedTickers: ["kept"] });
    const copy = succeeded(await client.post(`/games/${game.id}/copies`, { name: "Copy" }));
    for (const { id, allowedTickers } of [game, copy]) {
      const { instruments } = succeeded(await client.get(`/games/${id}/reveal`));
      const { ticker } = instruments.find(({ realTicker }) => realTicker === "KEPT");
      expect(allowedTickers).toEqual([ticker]);
    }
  });
});

test("limits that the feed contradicts are refused at their field", async () => {
  const host = await signUp();
  const later = { ticker: "LATER", rows: ["2020-01-02,5", "2020-01-03,5"] };
  const datasetId = await createDataset(host, stock("X"), later, stock("I", { kind: "INDEX" }));
  const faultOf = async (settings) => {
    const form = { name: "Lesson", feed: "REPLAY", currency: "USD", startingCash: 1, ...settings };
    const { status, body } = await host.post("/games", form);
    return `${status} ${body.fields[0].field}: ${body.fields[0].message}`;
  };
  expect(await faultOf({ datasetId, allowedTickers: ["X", "later", "I", "NONE"] })).toMatch(
    /^400 allowedTickers: .*first day: I, LATER, NONE$/,
  );
  expect(await faultOf({ datasetId, maxVolumePercent: 1 })).toMatch(/^400 maxVolumePercent: /);
  expect(await faultOf({ feed: "SIMULATED", allowedTickers: ["aapl", "^GSPC", "ZZZ"] })).toMatch(
    /^400 allowedTickers: .*: ZZZ, \^GSPC$/,
  );
  expect(await faultOf({ newEconomy: {}, allowedTickers: ["PAPERF", "AAPL"] })).toMatch(
    /^400 allowedTickers: .*: AAPL$/,
  );
  expect(limits.form.economyTickersHint).toContain(FUND_TICKERS.join(", "));
});

describe("the cap spares broad funds", () => {
  const rules = { maxPositionPercent: 25, capExemptsFunds: true };
  async function spared({ client, portfolioId }, tickers) {
    const found = [];
    for (const ticker of tickers) {
      const order = { type: "BUY", kind: "MARKET", amount: 50_000, ticker, portfolioId };
      const answer = await client.post("/orders/previews", order);
      if (answer.status < 300) found.push(ticker);
      else expect(keyOf(answer)).toBe("422 trade.position.cap");
    }
    return found.join(" ");
  }

  test("of the catalogue, where the game says so", async () => {
    const tickers = ["SPY", "ISF.L", "AGG", "GLD", "AAPL"];
    expect(await spared(await hostGame([], rules), tickers)).toBe("SPY ISF.L AGG");
    expect(await spared(await hostGame([], { maxPositionPercent: 25 }), tickers)).toBe("");
  });

  test("of an economy", async () => {
    const play = await hostGameAs(await signUp(), { ...rules, feed: "REPLAY", newEconomy: {} });
    expect(await spared(play, FUND_TICKERS)).toBe("PAPERF GOLDLF BONDSF");
  });

  test.each([false, true])("that are imported, blind: %s", async (blind) => {
    const fund = (ticker, name = ticker) => stock(ticker, { kind: "FUND", name });
    const funds = [fund("WORLD"), fund("GLD"), fund("XLE"), fund("AU", "Physical Gold")];
    const play = await hostGame([...funds, stock("X")], { ...rules, blind });
    const masks = blind ? (await read(play, `/games/${play.game.id}/reveal`)).instruments : [];
    const world = masks.find(({ realTicker }) => realTicker === "WORLD")?.ticker ?? "WORLD";
    expect(await spared(play, idsOf(await read(play, "/products/stocks")))).toBe(world);
  });
});

import { expect, test } from "vitest";
import { seededRandom } from "@/lib/domain/chance/seeded-random";
import { deposit, emptyBook, post, putOrder } from "@/lib/domain/ledger/book";
import { Decimal, ZERO } from "@/lib/domain/money/decimal";
import { newOrder } from "@/lib/domain/orders/new-order";
import { DAY_MS, HOUR_MS } from "@/lib/domain/time/time";
import { settle } from "@/lib/domain/trading/settle";
import { workedOut } from "@/test/price-steps";
import { openSimulatedFeed } from "./simulated-feed";

const CREATED_MS = Date.parse("2026-01-05T10:17:23Z");
const WORLD = { secret: Buffer.alloc(32, 9), createdMs: CREATED_MS, version: 1 };
const TICKERS = ["AAPL", "TSLA", "KO"];
const RULES = {
  allowShort: true,
  maxPositionPercent: null,
  commission: ZERO,
  commissionPercent: ZERO,
};

/** Forty orders of every kind around the prices, and a short that a small rise forces. */
function bookAt(prices, spread) {
  const random = seededRandom(`orders ${spread}`);
  const pick = (items) => items[Math.floor(random() * items.length)];
  const book = emptyBook("USD", RULES, CREATED_MS);
  const held = (ticker, shares) => {
    const [quantity, cost] = [new Decimal(shares), prices.get(ticker).times(shares)];
    const moved = { quantity, cost, cash: cost.neg() };
    post(book, {
      kind: "TRADE",
      eventKey: ticker,
      ticker,
      timeMs: CREATED_MS,
      detail: {},
      ...moved,
    });
  };
  deposit(book, prices.get("TSLA").times(3_010), "opening", CREATED_MS);
  held("TSLA", -10_000);
  for (const ticker of ["AAPL", "KO"]) held(ticker, 100);
  for (let id = 0; id < 40; id++) {
    const [ticker, type] = [pick(["AAPL", "KO"]), pick(["BUY", "SELL"])];
    const away = (side) =>
      prices
        .get(ticker)
        .times(1 + side * spread * random())
        .toDecimalPlaces(2);
    const up = type === "BUY" ? 1 : -1;
    const levels = pick([
      { kind: "LIMIT", limitPrice: away(-up) },
      { kind: "STOP", stopPrice: away(up) },
      { kind: "STOP_LIMIT", stopPrice: away(up), limitPrice: away(up) },
      { kind: "TRAILING_STOP", stopPrice: away(up), trailPercent: new Decimal(100 * spread) },
    ]);
    putOrder(
      book,
      newOrder(`${id}`, { type, ticker, quantity: new Decimal(1), ...levels }, CREATED_MS),
    );
  }
  return book;
}

test.each([
  ["5 hours", 5 * HOUR_MS, 0.01],
  ["2 days", 2 * DAY_MS, 0.03],
  ["40 days", 40 * DAY_MS, 0.1],
  ["100 days", 100 * DAY_MS, 0.2],
])(
  "skipping what cannot fill over %s ends exactly as trying every price does",
  async (_, gapMs, spread) => {
    const feed = openSimulatedFeed(WORLD, CREATED_MS + gapMs);
    const lastPrices = new Map();
    for (const ticker of TICKERS)
      lastPrices.set(ticker, new Decimal((await feed.quoteAt(ticker, CREATED_MS)).last));
    const actions = await feed.corporateActions(TICKERS, CREATED_MS);
    async function settledOn(steps) {
      let ids = 0;
      const currencies = new Map(TICKERS.map((ticker) => [ticker, "USD"]));
      const market = {
        currencies,
        lastPrices,
        rates: await feed.rates(),
        newId: () => `new ${ids++}`,
      };
      const book = bookAt(lastPrices, spread);
      Array.from(settle(book, { market, steps, actions, untilMs: feed.nowMs }));
      return book;
    }
    const skipping = await settledOn(await feed.priceSteps(TICKERS, CREATED_MS));
    expect(skipping).toEqual(
      await settledOn((await feed.priceSteps(TICKERS, CREATED_MS)).map(workedOut)),
    );
    expect(skipping.unsaved.fills.length).toBeGreaterThan(3);
    expect(skipping.openOrders.size).toBeGreaterThan(3);
  },
);

test("bare daily bars have the closes of whole ones, before the ticks begin, after, and today", async () => {
  const feed = openSimulatedFeed(WORLD, CREATED_MS + 3 * DAY_MS);
  const request = { interval: "DAY", limit: 60 };
  for (const ticker of ["AAPL", "^GSPC", "BARC.L"]) {
    const whole = await feed.bars(ticker, request);
    expect(await feed.bareBars(ticker, request)).toEqual(
      whole.map(({ startMs, close }) => ({ startMs, close })),
    );
  }
});

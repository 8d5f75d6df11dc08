import { Decimal } from "@/lib/domain/money/decimal";
import { parseOptionId } from "@/lib/domain/prices/option-id";
import { DAY_MS } from "@/lib/domain/time/time";
import { amendOrder } from "@/lib/domain/trading/amend-order";
import { placeOrder } from "@/lib/domain/trading/place-order";
import { buyingPower } from "@/lib/domain/trading/reservations";
import { settle } from "@/lib/domain/trading/settle";
import { barOf, orderOf, scenario } from "./scenario";

export const CALL = "X-197001-C100";
export const PUT = "X-197001-P100";

/**
 * A portfolio in memory with the stock X at 100, and a call and a put on it at 5. A price is one
 * number, or [bid, last, ask].
 */
export function optionScenario({ prices = {}, ...rules } = {}) {
  const play = scenario({ allowOptions: true, allowShort: false, ...rules });
  const { book, market } = play;
  const quotes = new Map();
  const strikes = new Map();
  let nowMs = play.now();
  market.contracts = new Map();

  const sidesOf = (price) => (Array.isArray(price) ? price : [price, price, price]).map(String);

  function setPrices(byTicker): void {
    for (const [ticker, price] of Object.entries(byTicker)) {
      const [bid, last, ask] = sidesOf(price);
      quotes.set(ticker, { ticker, bid, last, ask, timeMs: nowMs, stale: false });
      market.lastPrices.set(ticker, new Decimal(last));
    }
  }

  const listed = { X: 100, [CALL]: 5, [PUT]: 5, ...prices };
  setPrices(listed);
  for (const ticker of Object.keys(listed)) {
    market.currencies.set(ticker, "XXX");
    const option = parseOptionId(ticker);
    if (!option) continue;
    strikes.set(ticker, new Decimal(option.listedStrike));
    market.contracts.set(ticker, { multiplier: 100, strikeAt: () => strikes.get(ticker) });
  }

  function place(terms) {
    const { id: _id, placedMs: _placedMs, ...orderTerms } = orderOf(terms);
    const quote = quotes.get(orderTerms.ticker);
    return placeOrder(book, market, { terms: orderTerms, quote, nowMs, dayOrderLifeMs: null });
  }

  function amend({ id, ticker }, terms) {
    const changes = Object.fromEntries(
      Object.entries(terms).map(([name, value]) => [name, new Decimal(String(value))]),
    );
    const amending = { changes, quote: quotes.get(ticker), nowMs, completeUntilMs: nowMs };
    return amendOrder(book, market, book.openOrders.get(id), amending);
  }

  /** One more day, on which these trade. `expire` gives each ending option's payoff for a share. */
  function day(byTicker, { expire = {}, split, takeover } = {}): void {
    nowMs += DAY_MS;
    const actions = [];
    const report = (ticker, action) => actions.push({ ticker, timeMs: nowMs, ...action });
    if (takeover)
      report("X", { kind: "SERIES_END", lastPrice: String(takeover), reason: "TAKEOVER" });
    for (const [ticker, payoff] of Object.entries(expire)) {
      const underlyingPrice = String(takeover ?? byTicker.X);
      report(ticker, {
        kind: "SERIES_END",
        reason: "EXPIRY",
        lastPrice: String(payoff),
        underlyingPrice,
      });
    }
    for (const [ticker, { last }] of split ? quotes : []) {
      const [newShares, oldShares] = split;
      report(ticker, { kind: "SPLIT", newShares, oldShares, previousClose: last });
      strikes.set(ticker, strikes.get(ticker)?.times(oldShares).div(newShares));
    }
    const bars = Object.entries(byTicker).map(([ticker, price]) => {
      const [bid, last, ask] = sidesOf(price).map(barOf);
      return [ticker, { bid, last, ask }];
    });
    const step = {
      kind: "BAR",
      startMs: nowMs - DAY_MS + 1,
      timeMs: nowMs,
      closesDay: true,
      prices: new Map(bars),
    };
    Array.from(settle(book, { market, steps: [step], actions, untilMs: nowMs }));
    setPrices(byTicker);
  }

  return {
    book,
    market,
    place,
    amend,
    day,
    cash: play.cash,
    fills: play.fills,
    fates: play.fates,
    trade: (type, quantity, ticker = "X") => place({ type, quantity, ticker }),
    limit: (type, quantity, ticker, limitPrice) =>
      place({ type, quantity, ticker, kind: "LIMIT", limitPrice }),
    held: (ticker = "X") => book.positions.get(ticker)?.quantity.toString() ?? "0",
    power: () => buyingPower(book, market, nowMs).toFixed(2),
    waiting: () =>
      [...book.openOrders.values()].map(
        ({ type, quantity, ticker }) => `${type} ${quantity} ${ticker}`,
      ),
  };
}

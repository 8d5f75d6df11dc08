import type { NewOrder } from "@/lib/contract/orders";
import { violationAt } from "@/lib/contract/violations";
import { optionIn } from "@/lib/domain/ledger/book";
import { shortedTickers } from "@/lib/domain/ledger/valuation";
import type { Currency } from "@/lib/domain/money/currency";
import { Decimal, ZERO } from "@/lib/domain/money/decimal";
import { roundAgainstTrader } from "@/lib/domain/money/money";
import { sideFor } from "@/lib/domain/orders/fill-rules";
import type { OrderTerms, TradeType } from "@/lib/domain/orders/order";
import type { MarketView } from "@/lib/domain/prices/market-view";
import type { Quote } from "@/lib/domain/prices/prices";
import { startOfDay } from "@/lib/domain/time/time";
import {
  heldToWorstPrice,
  isWorse,
  placeOrder,
  type Placed,
} from "@/lib/domain/trading/place-order";
import { ApiError, invalid } from "@/lib/server/1-runtime/answers/api-error";
import { db } from "@/lib/server/1-runtime/database/database";
import type { Game } from "@/lib/server/3-games/game";
import { hasBegun } from "@/lib/server/3-games/game-clock";
import { dayVolumes } from "@/lib/server/4-prices/feed/day-volumes";
import type { Feed } from "@/lib/server/4-prices/feed/feed";
import { findQuote } from "@/lib/server/4-prices/market/quote-id";
import { currentQuote } from "@/lib/server/4-prices/market/quotes";
import type { SettledPortfolio } from "./change-portfolio";
import { findToTrade } from "./find-to-trade";
import { refusalError } from "./refusal-error";
import { viewMarket } from "./view-market";

/** An order, or a trade, which names its instrument by `ticker` or by `quoteId`. */
export type OrderRequest = Omit<NewOrder, "ticker"> & {
  ticker?: string | null;
  quoteId?: string | null;
  /** Of a market order that a team has voted for. */
  worstPrice?: string | null;
};

/** A ceiling is rounded down, where the currency has no cents. */
export function ceilingOf(amount: string, currency: Currency): Decimal {
  return roundAgainstTrader(new Decimal(amount), currency);
}

function termsOf(
  request: OrderRequest,
  ticker: string,
  currency: Currency,
): Omit<OrderTerms, "userId"> {
  const level = (text: string | null | undefined): Decimal | null =>
    text ? new Decimal(text) : null;
  const { type, kind, timeInForce, note } = request;
  return {
    type,
    kind,
    timeInForce,
    ticker,
    quantity: level(request.quantity) ?? ZERO,
    amount: request.amount ? ceilingOf(request.amount, currency) : null,
    limitPrice: level(request.limitPrice),
    stopPrice: level(request.stopPrice),
    trailPercent: level(request.trailPercent),
    takeProfit: level(request.takeProfit),
    stopLoss: level(request.stopLoss),
    quoteId: request.quoteId ?? null,
    note: note === undefined || note === "" ? null : note,
  };
}

async function claimQuote(
  { portfolio, feed }: SettledPortfolio,
  quoteId: string,
  ticker?: string | null,
): Promise<Quote> {
  const named = [...portfolio.book.positions.keys(), ...(ticker ? [ticker.toUpperCase()] : [])];
  const quoted = await findQuote({ gameId: portfolio.game.id, feed }, quoteId, named);
  if (!quoted) throw new ApiError(404, "trade.quote.unknown");
  if (ticker && ticker.toUpperCase() !== quoted.ticker)
    throw invalid(violationAt("ticker", "notTheQuotes"));
  // A rival request that claims it after this check also changes the portfolio, so ours starts again.
  const claims = await db().order.count({ where: { portfolioId: portfolio.id, quoteId } });
  if (claims > 0) throw new ApiError(409, "trade.quote.used");
  return quoted;
}

function requireNoWorse(type: TradeType, quoted: Quote, current: Quote, currency: string): void {
  const [then, now] = [sideFor(type, quoted), sideFor(type, current)];
  if (!isWorse(type, now, then)) return;
  throw new ApiError(409, "trade.quote.moved", {
    values: { quoted: { money: then, currency }, current: { money: now, currency } },
  });
}

function requireWithin(type: TradeType, worst: string, quote: Quote, currency: string): void {
  const now = sideFor(type, quote);
  if (!isWorse(type, now, worst)) return;
  throw new ApiError(422, "trade.worst.price", {
    values: {
      ticker: quote.ticker,
      worst: { money: worst, currency },
      current: { money: now, currency },
    },
  });
}

async function requireStillTraded(feed: Feed, { ticker, stale, timeMs }: Quote): Promise<void> {
  // The last quote of an option bears the time of its end.
  const since = stale ? await feed.corporateActions([ticker], timeMs - 1) : [];
  const end = since.find((action) => action.kind === "SERIES_END");
  if (!end) return;
  throw new ApiError(422, "trade.series.ended", { values: { ticker, reason: end.reason ?? "" } });
}

function requireBegun(game: Game): void {
  if (hasBegun(game) || game.startDate === null) return;
  throw new ApiError(409, "game.not.begun", {
    values: { date: { timeMs: startOfDay(game.startDate) } },
  });
}

/** The prices and rates that bear on an order in the quote's instrument. */
export async function marketForOrder(
  { portfolio: { book }, feed }: SettledPortfolio,
  quote: Quote,
): Promise<MarketView> {
  // Other positions bear on an order only through a short's collateral, where equity sets a limit, or through options.
  const { maxPositionPercent, allowMargin, allowOptions } = book.rules;
  const bearing =
    maxPositionPercent || allowMargin || allowOptions
      ? [...book.positions.keys()]
      : shortedTickers(book);
  const underlying = optionIn(book, quote.ticker)?.underlying ?? [];
  const others = bearing.concat(underlying).filter((ticker) => ticker !== quote.ticker);
  const quotes = [quote, ...(await feed.quotes(others)).values()];
  const market = await viewMarket(feed, [quote.ticker, ...others], [book.currency], quotes);
  if (!book.rules.limits?.maxVolumePercent) return market;
  return { ...market, volumeAt: await dayVolumes(feed, [quote.ticker]) };
}

/** Places the order in the book in memory, at the feed's price, or throws the refusal. */
export async function placeInBook(
  current: SettledPortfolio,
  request: OrderRequest,
  userId: string,
): Promise<Placed & { quote: Quote; market: MarketView }> {
  const { feed } = current;
  const { book } = current.portfolio;
  requireBegun(current.portfolio.game);
  const quoted = request.quoteId
    ? await claimQuote(current, request.quoteId, request.ticker)
    : null;
  const instrument = await findToTrade(
    current,
    quoted?.ticker ?? request.ticker ?? "",
    request.type,
  );
  const quote = await currentQuote(feed, instrument);
  await requireStillTraded(feed, quote);
  if (quoted) requireNoWorse(request.type, quoted, quote, instrument.currency);
  const { worstPrice } = request;
  if (worstPrice) requireWithin(request.type, worstPrice, quote, instrument.currency);

  const market = await marketForOrder(current, quote);
  const terms = { ...termsOf(request, instrument.id, book.currency), userId };
  const outcome = placeOrder(book, market, {
    terms: worstPrice ? heldToWorstPrice(book, terms, quote, new Decimal(worstPrice)) : terms,
    quote,
    nowMs: feed.nowMs,
    dayOrderLifeMs: feed.dayOrderLifeMs,
  });
  if ("cause" in outcome) throw refusalError(outcome, instrument, book.currency);
  // A quoted price is a promise about now; an order that waits could fill at any price.
  if (quoted && !outcome.fill) throw new ApiError(409, "trade.quote.not.current");
  return { ...outcome, quote, market };
}

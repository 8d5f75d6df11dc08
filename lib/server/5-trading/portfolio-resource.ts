import { getCorrelationsContract } from "@/lib/contract/analysis";
import { getTurnedDownContract } from "@/lib/contract/contributions";
import { getDebriefContract } from "@/lib/contract/debrief";
import { getLifeDebriefContract } from "@/lib/contract/life-debrief";
import { getGameContract, OPEN_GAME_ID } from "@/lib/contract/games";
import { getLifeContract } from "@/lib/contract/life";
import { listOrdersContract } from "@/lib/contract/orders";
import { getPlanContract } from "@/lib/contract/plans";
import {
  getPerformanceContract,
  getPortfolioContract,
  getStatementContract,
  resetPortfolioContract,
  type PortfolioResource,
  type PositionResource,
} from "@/lib/contract/portfolios";
import { createProposalContract } from "@/lib/contract/proposals";
import { hrefOf } from "@/lib/contract/route-contract";
import { listTransactionsContract, tradeContract } from "@/lib/contract/transactions";
import type { Book } from "@/lib/domain/ledger/book";
import { valueOf } from "@/lib/domain/ledger/valuation";
import { Decimal, ONE, percentText, ZERO } from "@/lib/domain/money/decimal";
import { cashText, roundCharge } from "@/lib/domain/money/money";
import { lastPriceOf, type MarketView } from "@/lib/domain/prices/market-view";
import { momentText } from "@/lib/domain/time/time";
import { cashSetAside } from "@/lib/domain/trading/option-cover";
import { availableShares, buyingPower, reservedCash } from "@/lib/domain/trading/reservations";
import { isForced } from "@/lib/domain/orders/order";
import { accruedInterest, interestRatesAt } from "@/lib/domain/trading/interest";
import {
  exposureOf,
  isBust,
  isNearCall,
  loanOf,
  maintenanceMargin,
  moveBeforeCall,
} from "@/lib/domain/trading/margin";
import { openedOn, tradesLeft } from "@/lib/domain/trading/trade-limits";
import { linksOf } from "@/lib/server/1-runtime/answers/links";
import { mayCall, type Caller } from "@/lib/server/2-callers/caller";
import { getInstrument } from "@/lib/server/4-prices/feed/find-instrument";
import type { SettledPortfolio } from "./change-portfolio";
import { mayActAlone } from "./member-acts";
import { isInPlay, paidInto, returnPercentOf, type Portfolio } from "./portfolio";
import { seesInFull } from "./portfolio-access";
import { termsOfPositions } from "./position-terms";
import { isValueStale, viewMarketNow } from "./view-market";

function linksFor(portfolio: Portfolio, caller: Caller): PortfolioResource["links"] {
  const { id, game, book } = portfolio;
  const plays = portfolio.memberIds.includes(caller.id) && isInPlay(portfolio);
  const inFull = seesInFull(caller, portfolio);
  return linksOf(hrefOf(getPortfolioContract, { id }), {
    game: hrefOf(getGameContract, { id: game.id }),
    transactions: inFull && hrefOf(listTransactionsContract, {}, { portfolio: id }),
    orders: inFull && hrefOf(listOrdersContract, {}, { portfolio: id }),
    ledger: inFull && hrefOf(getStatementContract, { id }),
    lifeDebrief: inFull && book.life !== null && hrefOf(getLifeDebriefContract, { id }),
    debrief: inFull && hrefOf(getDebriefContract, { id }),
    turnedDown: inFull && game.teamDecision === "MAJORITY" && hrefOf(getTurnedDownContract, { id }),
    plan: inFull && book.life !== null && hrefOf(getPlanContract, { id }),
    life: inFull && book.life !== null && hrefOf(getLifeContract, { id }),
    performance: hrefOf(getPerformanceContract, { id }),
    correlations: hrefOf(getCorrelationsContract, { id }),
    trade:
      mayCall(caller, tradeContract) &&
      plays &&
      mayActAlone(game, "TRADE") &&
      hrefOf(tradeContract, {}),
    propose:
      mayCall(caller, createProposalContract) &&
      plays &&
      !mayActAlone(game, "TRADE") &&
      hrefOf(createProposalContract, {}),
    reset:
      mayCall(caller, resetPortfolioContract) &&
      plays &&
      game.id === OPEN_GAME_ID &&
      hrefOf(resetPortfolioContract, { id }),
  });
}

function describeRates(
  book: Book,
  market: MarketView,
  atMs: number,
): PortfolioResource["interestRates"] {
  if (!book.rules.interest) return null;
  const { cashPercent, loanPercent, borrowPercent } = interestRatesAt(
    book.rules.interest,
    market,
    atMs,
  );
  return {
    cashRatePercent: cashPercent.toString(),
    loanRatePercent: loanPercent.toString(),
    borrowFeePercent: borrowPercent.toString(),
  };
}

function describeMargin(book: Book, market: MarketView, atMs: number): PortfolioResource["margin"] {
  const exposure = exposureOf(book, market, atMs);
  const move = moveBeforeCall(exposure);
  return {
    loan: cashText(loanOf(book), book.currency),
    maintenanceMargin: cashText(
      roundCharge(maintenanceMargin(exposure), book.currency),
      book.currency,
    ),
    moveBeforeCallPercent: move && percentText(move, ONE),
    nearCall: isNearCall(exposure),
    called: [...book.openOrders.values()].some(isForced),
    bust: isBust(book),
  };
}

export async function describePortfolio(
  { portfolio, feed }: SettledPortfolio,
  caller: Caller,
): Promise<PortfolioResource> {
  const { id, userId, book, startingCash, adjustedCash, resetCount, closedMs } = portfolio;
  const { currency } = book;
  const money = (amount: Decimal): string => cashText(amount, currency);
  const { market, quotes } = await viewMarketNow(feed, [...book.positions.keys()], currency);
  const terms = (feed.options ?? feed.bonds) && (await termsOfPositions({ book, market, feed }));
  let equity = book.cash;
  const positions = [...book.positions].map(([ticker, { quantity, cost }]): PositionResource => {
    const instrument = getInstrument(feed, ticker);
    const value = valueOf(book, market, ticker, feed.nowMs);
    const profit = value.minus(cost);
    equity = equity.plus(value);
    return {
      ticker,
      name: instrument.name,
      kind: instrument.kind,
      quantity: quantity.toString(),
      availableQuantity: availableShares(
        book,
        ticker,
        quantity.gt(ZERO) ? "SELL" : "COVER",
      ).toString(),
      cost: money(cost),
      price: lastPriceOf(market, ticker).toString(),
      priceCurrency: instrument.currency,
      value: money(value),
      unrealizedProfit: money(profit),
      unrealizedProfitPercent: percentText(profit, cost.abs()),
      stale: isValueStale({ market, quotes }, ticker, currency, feed.nowMs),
      option: terms?.get(ticker)?.option ?? null,
      bond: terms?.get(ticker)?.bond ?? null,
    };
  });
  return {
    id,
    userId,
    teamId: portfolio.team?.id ?? null,
    gameId: portfolio.game.id,
    currency,
    startingCash: money(startingCash),
    adjustedCash: money(adjustedCash),
    netIncome: book.life && money(new Decimal(book.life.netIncome)),
    cash: money(book.cash),
    reservedCash: money(reservedCash(book)),
    cashBehindPuts: money(cashSetAside(book, market, feed.nowMs)),
    buyingPower: money(buyingPower(book, market, feed.nowMs)),
    accruedInterest: money(accruedInterest(book)),
    interestRates: describeRates(book, market, feed.nowMs),
    margin: book.rules.allowMargin ? describeMargin(book, market, feed.nowMs) : null,
    equity: money(equity),
    profit: money(equity.minus(paidInto(portfolio))),
    returnPercent: returnPercentOf(portfolio, equity),
    realizedProfit: money(book.realizedProfit),
    positions,
    tradesLeft: tradesLeft(book),
    openedToday: seesInFull(caller, portfolio)
      ? Object.entries(openedOn(book, feed.nowMs)).map(([ticker, quantity]) => ({
          ticker,
          quantity,
        }))
      : [],
    resetCount,
    openDate: momentText(portfolio.openedMs),
    closeDate: closedMs === null ? null : momentText(closedMs),
    links: linksFor(portfolio, caller),
  };
}

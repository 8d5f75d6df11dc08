import { getStockContract } from "@/lib/contract/market";
import { cancelOrderContract, getOrderContract, type OrderResource } from "@/lib/contract/orders";
import { getPortfolioContract } from "@/lib/contract/portfolios";
import { hrefOf } from "@/lib/contract/route-contract";
import { getTransactionContract } from "@/lib/contract/transactions";
import { cashText } from "@/lib/domain/money/money";
import { asLastAmended } from "@/lib/domain/orders/amendment";
import { isForced, type Order } from "@/lib/domain/orders/order";
import { momentText } from "@/lib/domain/time/time";
import { linksOf } from "@/lib/server/1-runtime/answers/links";
import { mayCall } from "@/lib/server/2-callers/caller";
import type { Feed } from "@/lib/server/4-prices/feed/feed";
import { hrefInGame } from "@/lib/server/4-prices/market/market-links";
import { explainOrder, seriesEndReasonOf } from "./explain-order";
import { makerOf, mayActOn, type Viewing } from "./owner";

/** `feed` is needed to explain an open order, or one whose day ended. */
export function toOrderResource(
  order: Order,
  transactionId: string | null,
  { owner, caller, t }: Viewing,
  feed: Feed | undefined,
): OrderResource {
  const { id, type, kind, origin, parentId, ticker, timeInForce, status, note } = order;
  const { gameId, currency } = owner;
  const terms = asLastAmended(order);
  const mayChange =
    mayCall(caller, cancelOrderContract) &&
    status === "OPEN" &&
    order.cancelMs === null &&
    !isForced({ origin });
  const self = hrefOf(getOrderContract, { id });
  return {
    id,
    userId: makerOf(order, owner),
    portfolioId: owner.id,
    gameId,
    type,
    kind,
    origin,
    parentId,
    ticker,
    quantity: terms.quantity.toString(),
    amount: terms.amount && cashText(terms.amount, currency),
    limitPrice: terms.limitPrice?.toString() ?? null,
    stopPrice: terms.stopPrice?.toString() ?? null,
    trailPercent: terms.trailPercent?.toString() ?? null,
    takeProfit: terms.takeProfit?.toString() ?? null,
    stopLoss: terms.stopLoss?.toString() ?? null,
    timeInForce,
    reservedCash: cashText(order.reservedCash, currency),
    currency,
    status,
    ...explainOrder(order, feed, t),
    seriesEndReason: seriesEndReasonOf(order),
    transactionId,
    note,
    date: momentText(order.placedMs),
    endDate: order.endedMs === null ? null : momentText(order.endedMs),
    links: linksOf(self, {
      portfolio: hrefOf(getPortfolioContract, { id: owner.id }),
      stock: hrefInGame(gameId, getStockContract, { id: ticker }),
      transaction: transactionId && hrefOf(getTransactionContract, { id: transactionId }),
      cancel: mayChange && mayActOn(owner, caller, "CANCEL") && self,
      amend: mayChange && mayActOn(owner, caller, "TRADE") && self,
    }),
  };
}

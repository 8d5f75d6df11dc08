import { getStockContract } from "@/lib/contract/market";
import { getOrderContract } from "@/lib/contract/orders";
import { getPortfolioContract } from "@/lib/contract/portfolios";
import { hrefOf } from "@/lib/contract/route-contract";
import { getTransactionContract, type TransactionResource } from "@/lib/contract/transactions";
import { getUserContract } from "@/lib/contract/users";
import { Decimal } from "@/lib/domain/money/decimal";
import { cashText } from "@/lib/domain/money/money";
import { directionOf, isForced } from "@/lib/domain/orders/order";
import { momentText } from "@/lib/domain/time/time";
import { linksOf } from "@/lib/server/1-runtime/answers/links";
import { isAdmin } from "@/lib/server/2-callers/caller";
import { hrefInGame } from "@/lib/server/4-prices/market/market-links";
import { makerOf, type Viewing } from "./owner";
import type { OriginOfUnnamed, TransactionRecord } from "./transaction-record";

function basisOf({ basis }: TransactionRecord): TransactionResource["basis"] {
  const date = momentText(basis.timeMs);
  if (basis.kind === "QUOTE") return { kind: "QUOTE", date, bid: basis.bid, ask: basis.ask };
  const { open, high, low, close } = basis;
  return { kind: "BAR", date, open, high, low, close };
}

export function toTransactionResource(
  record: TransactionRecord & Partial<OriginOfUnnamed>,
  { owner, caller, t }: Viewing,
): TransactionResource {
  const {
    id,
    orderId,
    type,
    ticker,
    quantity,
    quoteId,
    price,
    priceCurrency,
    fxRate,
    fillRule,
    note,
  } = record;
  const { gameId, currency } = owner;
  const userId = makerOf(record, owner);
  const origin = record.origin ?? "PLAYER";
  const self = hrefOf(getTransactionContract, { id });
  return {
    id,
    userId,
    makerLeft: userId === "" && origin !== "PLAN" && !isForced({ origin }),
    portfolioId: owner.id,
    gameId,
    orderId,
    type,
    ticker,
    strike: record.basis.strike ?? null,
    quantity,
    quoteId,
    price,
    priceCurrency,
    fxRate,
    currency,
    fee: cashText(new Decimal(record.fee), currency),
    amount: cashText(new Decimal(record.amount), currency),
    fillRule,
    explanation: t(`fill.${fillRule}`, { side: directionOf(type) === 1 ? "buy" : "sell" }),
    basis: basisOf(record),
    note,
    date: momentText(record.date.getTime()),
    lastUpdate: record.createdAt.toISOString(),
    links: linksOf(self, {
      user: userId !== "" && hrefOf(getUserContract, { id: userId }),
      portfolio: hrefOf(getPortfolioContract, { id: owner.id }),
      order: hrefOf(getOrderContract, { id: orderId }),
      stock: hrefInGame(gameId, getStockContract, { id: ticker }),
      delete: isAdmin(caller) && self,
    }),
  };
}

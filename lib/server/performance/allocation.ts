import type { PerformanceResource } from "@/lib/contract/portfolios";
import type { Book } from "@/lib/domain/book";
import { majorUnitOf } from "@/lib/domain/currency";
import { percentText, sum, type Decimal } from "@/lib/domain/decimal";
import type { MarketView } from "@/lib/domain/market-view";
import { cashText } from "@/lib/domain/money";
import { valueOf } from "@/lib/domain/valuation";
import type { Feed } from "../market/feed";
import { getInstrument } from "../market/find-instrument";

type Allocation = PerformanceResource["allocation"];

function slicesOf(
  parts: [id: string, value: Decimal][],
  { currency }: Book,
): Allocation["byIndustry"] {
  const totals = new Map<string, Decimal>();
  for (const [id, value] of parts) totals.set(id, value.plus(totals.get(id) ?? 0));
  const equity = sum(totals.values());
  return [...totals]
    .filter(([, value]) => !value.isZero())
    .sort(([, a], [, b]) => b.comparedTo(a))
    .map(([id, value]) => ({
      id,
      value: cashText(value, currency),
      percent: percentText(value, equity.abs()),
    }));
}

/** Cash is a slice of its own among industries, and part of the home currency among currencies. */
export function allocationOf(book: Book, market: MarketView, feed: Feed): Allocation {
  const byIndustry: [string, Decimal][] = [["CASH", book.cash]];
  const byCurrency: [string, Decimal][] = [[book.currency, book.cash]];
  for (const ticker of book.positions.keys()) {
    const { kind, industryId, currency } = getInstrument(feed, ticker);
    const value = valueOf(book, market, ticker, feed.nowMs);
    byIndustry.push([kind === "FUND" ? "FUND" : (industryId ?? "OTHER"), value]);
    byCurrency.push([majorUnitOf(currency).code, value]);
  }
  return { byIndustry: slicesOf(byIndustry, book), byCurrency: slicesOf(byCurrency, book) };
}

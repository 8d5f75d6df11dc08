import type { PerformanceResource } from "@/lib/contract/portfolios";
import type { Book } from "@/lib/domain/ledger/book";
import { valueOf } from "@/lib/domain/ledger/valuation";
import { majorUnitOf } from "@/lib/domain/money/currency";
import { percentText, sum, type Decimal } from "@/lib/domain/money/decimal";
import { cashText } from "@/lib/domain/money/money";
import type { MarketView } from "@/lib/domain/prices/market-view";
import type { Feed } from "@/lib/server/4-prices/feed/feed";
import { getInstrument } from "@/lib/server/4-prices/feed/find-instrument";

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
    const industry = industryId ?? "OTHER";
    byIndustry.push([kind === "STOCK" || kind === "INDEX" ? industry : kind, value]);
    byCurrency.push([majorUnitOf(currency).code, value]);
  }
  return { byIndustry: slicesOf(byIndustry, book), byCurrency: slicesOf(byCurrency, book) };
}

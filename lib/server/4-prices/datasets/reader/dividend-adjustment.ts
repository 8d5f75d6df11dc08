import type { ImportOptions } from "@/lib/contract/datasets";
import { ONE, ZERO, type DecimalText } from "@/lib/domain/money/decimal";
import { inSlices } from "@/lib/server/1-runtime/concurrency/in-slices";
import type { Finding } from "@/lib/server/1-runtime/tables/findings";
import { plainWords } from "@/lib/server/1-runtime/tables/plain-words";
import type { Column, SeriesColumns } from "./column";
import { isAdjustedPrice } from "./header-names";
import type { PriceDay } from "./price-day";

/** What a file's headers say of its closes: that they are as traded, may be adjusted, or nothing. */
export type CloseEvidence = "TRADED" | "SUSPECT" | "NONE";

/**
 * Unless told otherwise, yfinance writes Yahoo's adjusted prices under plain headers, drops
 * "Adj Close", and still lists the "Dividends" and "Stock Splits".
 */
export function closeEvidenceOf(headers: Column[], [series]: SeriesColumns[]): CloseEvidence {
  if (series && isAdjustedPrice(series.close.name)) return "SUSPECT";
  if (headers.some(({ name }) => isAdjustedPrice(name))) return "TRADED";
  const isAsYfinance = headers.some(({ name }) =>
    /(dividends|stocksplits)$/.test(plainWords(name).join("")),
  );
  return isAsYfinance ? "SUSPECT" : "NONE";
}

/** Only a dividend that has prices before it can have been taken out of any. */
export function hasLaterDividend(days: readonly PriceDay[]): boolean {
  return days.findLastIndex(({ dividend }) => dividend) > days.findIndex(({ bar }) => bar);
}

export function adjustmentWarnings(
  evidence: CloseEvidence,
  sent: ImportOptions["adjustment"],
): Finding[] {
  if (sent === "DIVIDENDS") {
    const isIgnored = evidence === "TRADED";
    return [{ key: `import.warning.adjustment.${isIgnored ? "ignored" : "undone"}`, values: {} }];
  }
  return !sent && evidence === "SUSPECT" ? [{ key: "import.warning.adjusted", values: {} }] : [];
}

/**
 * Yahoo multiplies all prices before a dividend by 1 − dividend / the last close before it. Going
 * back in time, that close is therefore what it seems to be, plus the dividend. Nothing is rounded.
 */
export async function undoDividendAdjustment(days: readonly PriceDay[]): Promise<PriceDay[]> {
  const newestFirst: PriceDay[] = [];
  let factor = ONE;
  let paidNext = ZERO;
  const undone = (price: DecimalText): DecimalText => factor.times(price).toString();
  await inSlices(days.toReversed(), (entry) => {
    const { bar, dividend } = entry;
    if (bar && !paidNext.isZero()) {
      factor = factor.plus(paidNext.div(bar.close));
      paidNext = ZERO;
    }
    if (dividend) paidNext = paidNext.plus(dividend);
    if (!bar || factor === ONE) newestFirst.push(entry);
    else {
      const { open, high, low, close, volume } = bar;
      const prices = { open: undone(open), high: undone(high), low: undone(low) };
      newestFirst.push({ ...entry, bar: { ...prices, close: undone(close), volume } });
    }
  });
  return newestFirst.reverse();
}

import { plainText } from "@/lib/server/1-runtime/tables/plain-words";
import type { Column } from "./column";

export interface HistoryColumns {
  content: "HISTORY";
  date: Column;
  figures: Record<"price" | "dividend" | "consumerPrices" | "longRatePercent", Column>;
}

/** Robert Shiller's monthly series is known by four of its headers, in any order. */
export function asHistory(date: Column, others: Column[]): HistoryColumns | undefined {
  const [price, dividend, consumerPrices, longRatePercent] = [
    "sp500",
    "dividend",
    "consumerpriceindex",
    "longinterestrate",
  ].map((header) => others.find(({ name }) => plainText(name).replace(/[\W_]/g, "") === header));
  if (!price || !dividend || !consumerPrices || !longRatePercent) return undefined;
  return {
    content: "HISTORY",
    date,
    figures: { price, dividend, consumerPrices, longRatePercent },
  };
}

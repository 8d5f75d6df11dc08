import type { Currency } from "@/lib/domain/money/currency";
import type { Quote, Rate } from "@/lib/domain/prices/prices";

/** What valued a game's portfolios at its end. Rates are by currency, into the game's own. */
export interface FinalPrices {
  quotes: Quote[];
  currency: Currency;
  rates: Record<string, Rate | null>;
}

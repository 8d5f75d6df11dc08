import * as z from "zod";
import { DOWNLOAD_ITEM_STATUSES } from "@/lib/contract/downloads";
import { CURRENCIES, majorUnitOf } from "@/lib/domain/money/currency";

/** A download's `items` column. They are worked through in order. */
export const downloadItemsSchema = z.array(
  z.object({
    content: z.enum(["PRICES", "RATES"]),
    ticker: z.string(),
    status: z.enum(DOWNLOAD_ITEM_STATUSES),
    dayCount: z.int(),
    failedTries: z.int(),
    /** A ProviderFault, a DownloadFault or the key of an ApiError. */
    fault: z.string().nullable(),
  }),
);
export type DownloadItem = z.infer<typeof downloadItemsSchema>[number];

export type DownloadFault = "NOT_TRADED" | "NO_DAYS" | "OTHER_CURRENCY" | "NO_RATES";

/** The provider answered, but with nothing that can be stored. */
export class DownloadError extends Error {
  override readonly name = "DownloadError";

  constructor(readonly fault: DownloadFault) {
    super(fault);
  }
}

function waiting(content: DownloadItem["content"], ticker: string): DownloadItem {
  return { content, ticker, status: "WAITING", dayCount: 0, failedTries: 0, fault: null };
}

export function withRatesFor(items: DownloadItem[], currency: string): DownloadItem[] {
  const { code } = majorUnitOf(currency);
  const isListed = items.some(({ content, ticker }) => content === "RATES" && ticker === code);
  return isListed || code === "EUR" ? items : [...items, waiting("RATES", code)];
}

/** The dollar's rate comes before the others, which are worked out through it. */
export function itemsFor(tickers: readonly string[]): DownloadItem[] {
  const prices = tickers.map((ticker) => waiting("PRICES", ticker));
  return ["USD", ...CURRENCIES].reduce(withRatesFor, prices);
}

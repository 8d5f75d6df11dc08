import type { DecimalText } from "@/lib/domain/money/decimal";
import type { InstrumentKind } from "@/lib/domain/prices/instrument";
import type { Bar } from "@/lib/domain/prices/prices";
import type { Day } from "@/lib/domain/time/time";
import { NETWORK_FAULTS } from "@/lib/server/1-runtime/outbound/network-fault";
import type { FeedInterval } from "./feed";

/** It always runs up to now, because a provider restates prices for splits after any earlier end. */
export interface SeriesRequest {
  ticker: string;
  interval: FeedInterval;
  fromMs: number;
}

/** All prices are positive and are those of their day, to 6 places (12 for a rate). Days are the exchange's. */
export interface ProviderSeries {
  name: string;
  /** OTHER is what the game does not deal in, such as a future. */
  kind: InstrumentKind | "CURRENCY" | "OTHER";
  /** Pence are "GBX". */
  currency: string;
  /** The exchange's, such as "Europe/London". */
  timeZone: string;
  /** The last price of regular hours, with the exchange's timestamp. */
  latest: { price: DecimalText; timeMs: number };
  /** The regular hours of the provider's current trading day. */
  session: { startMs: number; endMs: number } | null;
  /** Oldest first, of regular hours only, and none twice. A daily bar starts at `startOfDay` of its day. */
  bars: Bar[];
  /** Both oldest first. */
  splits: { day: Day; newShares: number; oldShares: number }[];
  /** `currency` is set where it is not that of the prices. */
  dividends: { day: Day; perShare: DecimalText; currency?: string }[];
}

export const PROVIDER_FAULTS = [
  // The provider answered well, about this one ticker.
  "UNKNOWN_TICKER",
  "NO_PRICES",
  // The provider is in trouble, so every ticker waits.
  "THROTTLED",
  "TIMEOUT",
  "UNREACHABLE",
  "UNREADABLE",
  ...NETWORK_FAULTS,
  // Nothing was sent.
  "OFF",
  "BACKING_OFF",
  "OVER_BUDGET",
] as const;
export type ProviderFault = (typeof PROVIDER_FAULTS)[number];

export class ProviderError extends Error {
  override readonly name = "ProviderError";

  constructor(
    readonly fault: ProviderFault,
    /** How long to wait before asking again, where that is known. */
    readonly retryAfterMs?: number,
  ) {
    super(fault);
  }
}

/** A source of real prices. */
export interface Provider {
  /** Fails with a ProviderError, and nothing else. */
  series(request: SeriesRequest): Promise<ProviderSeries>;
}

/** The ticker of a currency's rate against the US dollar, quoted the way that keeps most digits. */
export function rateTickerOf(currency: string): { ticker: string; isDollarsPerUnit: boolean } {
  const isDollarsPerUnit = ["EUR", "GBP", "AUD", "NZD"].includes(currency);
  return { ticker: isDollarsPerUnit ? `${currency}USD=X` : `USD${currency}=X`, isDollarsPerUnit };
}

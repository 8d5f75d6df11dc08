import type { Instrument } from "@/lib/domain/prices/instrument";
import type {
  Bar,
  CorporateAction,
  PriceStep,
  Quote,
  StepPrices,
} from "@/lib/domain/prices/prices";
import type { BareBar, BarRequest } from "../feed/feed";

/** One bond or option, which answers for itself what a feed answers for a ticker. */
export interface Derived {
  instrument: Instrument;
  /** The ticker that it is priced from. */
  underlying?: string;
  hasEnded(): boolean;
  quoteAt(timeMs: number): Promise<Quote | null>;
  bars(request: BarRequest): Promise<Bar[]>;
  bareBars?(request: BarRequest): Promise<BareBar[]>;
  actions(afterMs: number): Promise<CorporateAction[]>;
  /** For steps that hold the underlying's prices. Undefined where it cannot be traded. */
  stepPricer(): Promise<(step: PriceStep) => StepPrices | undefined>;
}

export interface Desk {
  find(ticker: string): Derived | undefined;
}

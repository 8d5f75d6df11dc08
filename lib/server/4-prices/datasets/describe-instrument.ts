import type { ImportOptions } from "@/lib/contract/datasets";
import type { InstrumentKind } from "@/lib/domain/prices/instrument";
import { indexCalled } from "../catalogue/index-names";
import { catalogueEntryOf } from "../replay/replay-listing";

export interface Description {
  name: string;
  kind: InstrumentKind;
}

/** What was sent comes first, then what is stored, then what the catalogue knows. */
export function describeInstrument(
  ticker: string,
  sent: ImportOptions,
  stored: Description | null | undefined,
): Description {
  const kind =
    sent.kind ??
    stored?.kind ??
    catalogueEntryOf(ticker)?.kind ??
    (ticker.startsWith("^") ? "INDEX" : "STOCK");
  return {
    kind,
    name: sent.name || (stored?.name ?? catalogueEntryOf(ticker, kind)?.name ?? ticker),
  };
}

/** Also takes a ticker such as SPX for the index. An import does not, since it may be meant to trade. */
export function proposeDescription(
  ticker: string,
  sent: ImportOptions,
  stored: Description | undefined,
): Description {
  return describeInstrument(
    ticker,
    sent,
    stored ?? catalogueEntryOf(ticker) ?? indexCalled(ticker),
  );
}

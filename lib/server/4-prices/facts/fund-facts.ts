import type { FundResource } from "@/lib/contract/facts";
import type { Instrument } from "@/lib/domain/prices/instrument";
import type { Feed } from "../feed/feed";
import { knownHoldingsOf } from "../market/about";

export async function describeFund(feed: Feed, fund: Instrument): Promise<FundResource> {
  const facts = feed.economy?.facts(fund.id);
  if (!feed.economy || facts?.kind !== "FUND") {
    const known = knownHoldingsOf(feed, fund);
    return {
      feePercent: fund.fund?.feePercent.toFixed(2) ?? null,
      index: known?.index.name ?? null,
      holdings: (known?.members ?? []).map(({ id, name }) => ({
        ticker: id,
        name,
        weightPercent: null,
      })),
    };
  }
  return {
    feePercent: facts.feePercent.toFixed(2),
    index: null,
    holdings: (await feed.economy.holdings(fund.id)).map(({ ticker, weight }) => ({
      ticker,
      name: feed.instruments.get(ticker)?.name ?? ticker,
      weightPercent: (100 * weight).toFixed(2),
    })),
  };
}

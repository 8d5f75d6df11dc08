import type { FundResource } from "@/lib/contract/facts";
import type { Instrument } from "@/lib/domain/prices/instrument";
import type { Feed } from "../feed/feed";

export async function describeFund(feed: Feed, fund: Instrument): Promise<FundResource> {
  const facts = feed.economy?.facts(fund.id);
  if (!feed.economy || facts?.kind !== "FUND") return { feePercent: null, holdings: [] };
  return {
    feePercent: facts.feePercent.toFixed(2),
    holdings: (await feed.economy.holdings(fund.id)).map(({ ticker, weight }) => ({
      ticker,
      name: feed.instruments.get(ticker)?.name ?? ticker,
      weightPercent: (100 * weight).toFixed(2),
    })),
  };
}

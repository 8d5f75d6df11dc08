import type { MarketView } from "@/lib/domain/prices/market-view";
import type { SettledPortfolio } from "@/lib/server/5-trading/change-portfolio";
import { historyOfPortfolio, type History } from "@/lib/server/5-trading/kept-history";
import { viewMarketNow } from "@/lib/server/5-trading/view-market";

/** A portfolio with all that has happened to it. */
export interface TrackRecord extends SettledPortfolio {
  history: History;
  /** Covers all that it has ever held. */
  market: MarketView;
}

export async function trackRecordOf(current: SettledPortfolio): Promise<TrackRecord> {
  const { portfolio, feed } = current;
  const history = await historyOfPortfolio(portfolio);
  const { market } = await viewMarketNow(feed, history.tickers, portfolio.book.currency);
  return { ...current, history, market };
}

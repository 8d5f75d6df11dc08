import type { Known } from "@/lib/contract/debrief";
import type { Report } from "@/lib/domain/economy/facts";
import type { NewsItem } from "@/lib/domain/economy/news";
import { Decimal, toFixedText } from "@/lib/domain/money/decimal";
import { roundPrice } from "@/lib/domain/money/money";
import { figuresAt } from "@/lib/domain/research/figures-at";
import { DAY_MS, dayOf } from "@/lib/domain/time/time";
import type { Game } from "@/lib/server/3-games/game";
import { openFeed } from "@/lib/server/4-prices/market/open-feed";

const MAX_HEADLINES = 3;
const HEADLINES_FROM_MS = 92 * DAY_MS;

/** The same for every reader: its headlines are not yet worded, and its fair value not yet hidden. */
export type KeptKnown = Omit<Known, "headlines"> & { news: NewsItem[] };

function reportOf({ timeMs, revenue, earnings, expected, ...report }: Report): Known["report"] {
  return {
    date: dayOf(timeMs),
    revenue: revenue.toFixed(0),
    earnings: earnings.toFixed(0),
    expectedEarnings: expected.earnings.toFixed(0),
    outlookPercent: toFixedText(new Decimal(report.outlookPercent), 2),
  };
}

/** What the game showed of a company at an earlier close. Null for anything but a company. */
export async function knownThen(
  game: Game,
  ticker: string,
  atMs: number,
): Promise<KeptKnown | null> {
  const feed = await openFeed(game, atMs);
  const { economy } = feed;
  const facts = economy?.facts(ticker);
  if (!economy || facts?.kind !== "COMPANY") return null;
  const [quotes, fairValues] = await Promise.all([
    feed.quotes([ticker]),
    economy.hindsight.fairValues(ticker),
  ]);
  const [price, report, fair] = [quotes.get(ticker)?.last, facts.reports.at(-1), fairValues.at(-1)];
  if (!price || !report) return null;
  return {
    date: dayOf(atMs),
    price,
    priceEarnings: figuresAt(price, null, facts).priceEarnings,
    report: reportOf(report),
    news: economy
      .news(atMs - HEADLINES_FROM_MS)
      .filter((item) => item.ticker === ticker)
      .slice(-MAX_HEADLINES)
      .reverse(),
    fairValue: fair ? roundPrice(new Decimal(fair.value)).toString() : null,
  };
}

import { violationAt } from "@/lib/contract/violations";
import { startOfDay } from "@/lib/domain/time/time";
import { invalid } from "@/lib/server/1-runtime/answers/api-error";
import { db, type Db } from "@/lib/server/1-runtime/database/database";
import type { Game } from "@/lib/server/3-games/game";
import { isDerived } from "@/lib/server/4-prices/feed/desks";
import { openFeed } from "@/lib/server/4-prices/market/open-feed";

async function isListedAtStart(tx: Db, game: Game, ticker: string): Promise<boolean> {
  const { dataset, startDate } = game;
  if (!dataset || !startDate) {
    const instrument = (await openFeed(game)).instruments.get(ticker);
    return instrument !== undefined && !isDerived(instrument);
  }
  // Not through the feed: only `tx` can see a game's own economy yet.
  const start = new Date(startOfDay(startDate));
  const priced = { firstDate: { lte: start }, lastDate: { gt: start } };
  const where = { datasetId: dataset.id, ticker, ...priced };
  return (await tx.datasetInstrument.count({ where })) > 0;
}

/** Of a game that `tx` has just made. */
export async function checkBenchmark(tx: Db, game: Game): Promise<void> {
  const { benchmarkTicker: ticker, blind } = game;
  if (ticker === null) return;
  // Its line on the chart would tell which disguise is that instrument's.
  if (blind) throw invalid(violationAt("benchmarkTicker", "benchmarkInBlind"));
  if (!(await isListedAtStart(tx, game, ticker)))
    throw invalid(violationAt("benchmarkTicker", "benchmarkUnlisted", { ticker }));
}

/** An economy that is drawn anew has the same index and funds, but other companies. */
export async function benchmarkOfCopy({ benchmarkTicker, dataset }: Game): Promise<string | null> {
  if (benchmarkTicker === null || !dataset?.temporary) return benchmarkTicker;
  const where = { datasetId: dataset.id, ticker: benchmarkTicker, kind: "STOCK" } as const;
  return (await db().datasetInstrument.count({ where })) > 0 ? null : benchmarkTicker;
}

import { LRUCache } from "lru-cache";
import { MIN_RETURNS_FOR_SHARPE, riskFigures } from "@/lib/domain/results/returns";
import { DAY_MS } from "@/lib/domain/time/time";
import { sharedLineOf } from "@/lib/server/3-games/game";
import { statisticText } from "../performance/figure-text";
import { DAILY } from "../performance/price-record";
import { trackOf } from "../performance/track";
import type { TrackRecord } from "../performance/track-record";

/** While a replay stands still, one player's trade leaves the others' ratios as they were. */
const known = new LRUCache<string, { state: string; text: string | null }>({ max: 20_000 });

export async function sharpeRatioOf(record: TrackRecord): Promise<string | null> {
  const { portfolio, feed } = record;
  const { id, version, game, openedMs } = portfolio;
  // Its first and last days may each be a moment long.
  if (feed.nowMs - openedMs < (MIN_RETURNS_FOR_SHARPE - 2) * DAY_MS) return null;
  const state = [version, feed.nowMs, game.dataset?.revision].join(" ");
  const ratio = known.get(id);
  if (ratio?.state === state) return ratio.text;
  const askedBy = sharedLineOf(game);
  const { tally } = await trackOf(record, { resolution: DAILY, figuresOnly: true, askedBy });
  const text = statisticText(riskFigures(tally, feed.barsPerYear(openedMs)).sharpeRatio, 1);
  known.set(id, { state, text });
  return text;
}

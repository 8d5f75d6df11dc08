import { LRUCache } from "lru-cache";
import { riskFigures } from "@/lib/domain/results/returns";
import { sharedLineOf } from "@/lib/server/3-games/game";
import { gainText, riskAdjustedText, statisticText } from "../performance/figure-text";
import { DAILY } from "../performance/price-record";
import { trackOf, type Scores } from "../performance/track";
import type { TrackRecord } from "../performance/track-record";
import type { Figures } from "./ranking";

export interface TrackedFigures {
  now: Figures;
  /** At the close before, if the player had joined by then. */
  before: Figures | null;
}

/** While a replay stands still, one player's trade leaves the others' figures as they were. */
const known = new LRUCache<string, { state: string; figures: TrackedFigures }>({ max: 20_000 });

/** The figures that take a valuation for every day. */
export async function trackedFiguresOf(record: TrackRecord): Promise<TrackedFigures> {
  const { portfolio, feed } = record;
  const { id, version, game, openedMs } = portfolio;
  const state = [version, feed.nowMs, game.ended, game.dataset?.revision].join(" ");
  const kept = known.get(id);
  if (kept?.state === state) return kept.figures;
  const askedBy = sharedLineOf(game);
  const track = await trackOf(record, { resolution: DAILY, figuresOnly: true, askedBy });
  const barsPerYear = feed.barsPerYear(openedMs);
  const figuresOf = (scores: Scores): Figures => ({
    returnPercent: gainText(scores.growth),
    sharpeRatio: statisticText(riskFigures(scores.tally, barsPerYear).sharpeRatio, 1),
    riskAdjustedPercent: riskAdjustedText(scores),
  });
  const figures = { now: figuresOf(track), before: track.before && figuresOf(track.before) };
  known.set(id, { state, figures });
  return figures;
}

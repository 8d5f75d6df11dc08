import { LRUCache } from "lru-cache";
import { priceLevelAt, type LifeRules } from "@/lib/domain/life/life";
import type { Checkpoint, Priced } from "@/lib/domain/debrief/mix-and-fees";
import { MONTHS_A_YEAR, monthsSince } from "@/lib/domain/life/months";
import type { Decimal } from "@/lib/domain/money/decimal";
import { findRate } from "@/lib/domain/prices/market-view";
import { DAY_MS } from "@/lib/domain/time/time";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { restIfDue } from "@/lib/server/1-runtime/concurrency/in-slices";
import { cashOf, rulesOf, type Game } from "@/lib/server/3-games/game";
import type { Feed } from "@/lib/server/4-prices/feed/feed";
import { getInstrument } from "@/lib/server/4-prices/feed/find-instrument";
import { viewMarket } from "@/lib/server/5-trading/view-market";

const MAX_KEPT = 20;
const MAX_CURVE_POINTS = 120;

/** A game with an income up to a feed's time, as far as it is the same for all its players. */
export interface LivedMonths {
  game: Game;
  feed: Feed;
  rules: LifeRules;
  /** How many have been paid. */
  months: number;
  /** The first day, each payday, and the feed's time if that is later. */
  checkpoints: readonly (Checkpoint & { month: number })[];
  priceLevelAt: (timeMs: number) => Decimal;
  priced: (ticker: string) => Promise<Priced>;
}

export function requireIncome(game: Game): LifeRules {
  const { life } = rulesOf(game);
  if (!life) throw new ApiError(409, "debrief.needs.income");
  return life;
}

/** Whether a chart has a point for this month. */
export function isCharted(month: number, { months }: LivedMonths): boolean {
  return month === months || month % Math.ceil(months / MAX_CURVE_POINTS) === 0;
}

async function checkpointsOf(feed: Feed, startMs: number): Promise<LivedMonths["checkpoints"]> {
  const points = [{ timeMs: startMs, month: 0 }];
  for (const timeMs of await feed.dayCloses(startMs)) {
    const month = monthsSince(startMs, timeMs);
    if (month !== points.at(-1)?.month || timeMs === feed.nowMs) points.push({ timeMs, month });
  }
  return points.map((point, at) => {
    const { month, timeMs } = points[at + 1] ?? point;
    const years = (month - point.month) / MONTHS_A_YEAR || (timeMs - point.timeMs) / (365 * DAY_MS);
    return { ...point, years };
  });
}

async function workOut(game: Game, feed: Feed): Promise<LivedMonths> {
  const rules = requireIncome(game);
  const { currency } = cashOf(game);
  const checkpoints = await checkpointsOf(feed, rules.startMs);
  const economy = await viewMarket(feed, [], [currency], []);
  const [levels, known] = [new Map<number, Decimal>(), new Map<string, Priced>()];

  async function priced(ticker: string): Promise<Priced> {
    const market = await viewMarket(feed, [ticker], [currency], []);
    const prices = [];
    for (const { timeMs } of checkpoints) {
      const quote = await feed.quoteAt(ticker, timeMs);
      prices.push(
        quote ? Number(quote.last) * Number(findRate(market, ticker, currency, timeMs)) : 0,
      );
    }
    await restIfDue();
    const found = { fund: getInstrument(feed, ticker).fund, prices };
    known.set(ticker, found);
    return found;
  }

  return {
    ...{ game, feed, rules, checkpoints },
    months: checkpoints.at(-1)?.month ?? 0,
    priceLevelAt(timeMs) {
      const level = levels.get(timeMs) ?? priceLevelAt(rules, economy, timeMs);
      levels.set(timeMs, level);
      return level;
    },
    priced: async (ticker) => known.get(ticker) ?? priced(ticker),
  };
}

const kept = new LRUCache<string, LivedMonths>({ max: MAX_KEPT });

export async function livedMonthsOf(game: Game, feed: Feed): Promise<LivedMonths> {
  const key = [game.id, feed.nowMs, game.dataset?.revision, game.ended].join(" ");
  const lived = kept.get(key) ?? (await workOut(game, feed));
  kept.set(key, lived);
  return lived;
}

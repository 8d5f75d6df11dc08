import { LRUCache } from "lru-cache";
import type { RivalKind } from "@/lib/contract/leaderboard";
import { growthOn } from "@/lib/domain/life/growth-base";
import {
  growthBaseOf,
  paydayOf,
  priceLevelAt,
  type LifeRules,
  type Payday,
} from "@/lib/domain/life/life";
import { monthsSince } from "@/lib/domain/life/months";
import { Decimal, type DecimalText } from "@/lib/domain/money/decimal";
import { cashText } from "@/lib/domain/money/money";
import { DAY_MS } from "@/lib/domain/time/time";
import { cashOf, rulesOf, sharedLineOf, type Game } from "@/lib/server/3-games/game";
import type { Feed } from "@/lib/server/4-prices/feed/feed";
import { viewMarket } from "@/lib/server/5-trading/view-market";
import { gainText } from "../performance/figure-text";
import { liveSaver } from "../savers/imaginary-saver";
import { rivalStrategies, SAVINGS } from "../savers/rival-strategies";
import { byReturnAlone, type Figures } from "./ranking";

/** A month lasts about three seconds, which is too short to read a sentence. */
const EVENT_SHOWN_MONTHS = 4;
const LOOK_BACK_MS = (EVENT_SHOWN_MONTHS + 1) * 31 * DAY_MS;

export interface RivalStanding extends Figures {
  kind: RivalKind;
  equity: DecimalText;
  /** The funds in its plan. */
  holds: readonly string[];
}

/** What is the same for all the players of a game with an income. */
export interface SharedLife {
  month: number;
  pay: Decimal;
  paidIn: Decimal;
  priceLevel: Decimal;
  event: (NonNullable<Payday["event"]> & { month: number }) | null;
  /** Richest first. */
  rivals: readonly RivalStanding[];
}

async function latestPaydays(
  game: Game,
  rules: LifeRules,
  feed: Feed,
  month: number,
): Promise<Pick<SharedLife, "pay" | "priceLevel" | "event">> {
  const { currency } = cashOf(game);
  const market = await viewMarket(feed, [], [currency], []);
  const closes = await feed.dayCloses(Math.max(rules.startMs, feed.nowMs - LOOK_BACK_MS));
  const paydayIn = (paid: number): Payday => {
    const paidMs = closes.find((timeMs) => monthsSince(rules.startMs, timeMs) >= paid);
    return paydayOf(rules, paid, priceLevelAt(rules, market, paidMs ?? feed.nowMs), currency);
  };
  const [event = null] = Array.from(
    { length: EVENT_SHOWN_MONTHS },
    (_, ago) => month - ago,
  ).flatMap((paid) => {
    const happened = paydayIn(paid).event;
    return happened ? { ...happened, month: paid } : [];
  });
  return { pay: paydayIn(month).pay, priceLevel: priceLevelAt(rules, market, feed.nowMs), event };
}

async function liveSharedLife(game: Game, rules: LifeRules, feed: Feed): Promise<SharedLife> {
  const request = { game, feed, askedBy: sharedLineOf(game) };
  const { month = 0, netIncome = 0 } = (await liveSaver(request, SAVINGS)).book.life ?? {};
  const rivals: RivalStanding[] = [];
  for (const [kind, strategy] of game.rivals ? await rivalStrategies(game, feed) : []) {
    const { book, equity } = await liveSaver(request, strategy);
    if (!book.life) continue;
    rivals.push({
      ...byReturnAlone(gainText(growthOn(growthBaseOf(book.life), equity))),
      kind,
      equity: cashText(equity, book.currency),
      holds: book.life.plan.targets.map(({ ticker }) => ticker),
    });
  }
  return {
    month,
    paidIn: new Decimal(cashOf(game).startingCash).plus(netIncome),
    ...(await latestPaydays(game, rules, feed, month)),
    rivals: rivals.sort((a, b) => Number(b.equity) - Number(a.equity)),
  };
}

/** Each change of a plan makes new standings, but leaves this as it was. */
const known = new LRUCache<string, { state: string; life: SharedLife }>({ max: 500 });

export async function sharedLifeOf(game: Game, feed: Feed): Promise<SharedLife | null> {
  const rules = rulesOf(game).life;
  if (!rules) return null;
  const state = [feed.nowMs, game.ended, game.dataset?.revision].join(" ");
  const kept = known.get(game.id);
  if (kept?.state === state) return kept.life;
  const life = await liveSharedLife(game, rules, feed);
  known.set(game.id, { state, life });
  return life;
}

import { LRUCache } from "lru-cache";
import type { PlanChoice } from "@/lib/contract/life";
import { NEWS_TRAITS, type NewsItem } from "@/lib/domain/economy/news";
import {
  marketStoryOf,
  yearPercentOf,
  type MarketStory,
  type StoryFacts,
} from "@/lib/domain/life/market-story";
import { monthsSince } from "@/lib/domain/life/months";
import { isTradable, type Instrument } from "@/lib/domain/prices/instrument";
import { DAY_MS } from "@/lib/domain/time/time";
import type { Translator } from "@/lib/server/1-runtime/answers/translator";
import { outsideAmbientTransaction } from "@/lib/server/1-runtime/database/ambient-transaction";
import type { Game } from "@/lib/server/3-games/game";
import { gameStartMs } from "@/lib/server/3-games/game-clock";
import { benchmarkOf } from "@/lib/server/4-prices/feed/benchmark";
import type { Feed } from "@/lib/server/4-prices/feed/feed";
import { describeHeadline } from "@/lib/server/4-prices/news/news";
import { recentClosesOf } from "@/lib/server/4-prices/research/past-summaries";
import { lastUntil } from "@/lib/server/4-prices/replay/day-search";

const MAX_CHOICES = 12;
/** Three monthly closes. */
const NEWS_LIFE_MS = 75 * DAY_MS;
const CHOICE_ORDER = ["BONDS", "MARKET", "INDUSTRY", undefined];

/** What all savers of a game see of its market on one day. */
export interface LifeMarket {
  choices: PlanChoice[];
  news: NewsItem | undefined;
  story: MarketStory | null;
}

/** The funds, or the stocks where a game has none. */
function offeredIn({ allowedTickers }: Game, feed: Feed): Instrument[] {
  const tradable = [...feed.instruments.values()].filter(
    (one) =>
      isTradable(one) && !feed.hasEnded?.(one.id) && allowedTickers?.includes(one.id) !== false,
  );
  const funds = tradable.filter(({ kind }) => kind === "FUND");
  return (funds.length > 0 ? funds : tradable)
    .sort(
      (a, b) =>
        CHOICE_ORDER.indexOf(a.fund?.holds) - CHOICE_ORDER.indexOf(b.fund?.holds) ||
        (a.fund?.feePercent ?? 0) - (b.fund?.feePercent ?? 0) ||
        a.id.localeCompare(b.id),
    )
    .slice(0, MAX_CHOICES);
}

async function toChoice(feed: Feed, { id, name, fund }: Instrument): Promise<PlanChoice> {
  const year = yearPercentOf(await recentClosesOf(feed, id));
  return {
    ticker: id,
    name,
    holds: fund?.holds ?? null,
    feePercent: fund?.feePercent.toFixed(2) ?? null,
    yearPercent: year === null ? null : (Math.round(year * 100) / 100).toFixed(2),
  };
}

function biggestNewsOf(feed: Feed): NewsItem | undefined {
  return (feed.economy?.news(feed.nowMs - NEWS_LIFE_MS) ?? [])
    .filter(({ kind }) => ["MARKET", "ECONOMY"].includes(NEWS_TRAITS[kind].about))
    .sort((a, b) => a.weight - b.weight || a.timeMs - b.timeMs)
    .at(-1);
}

/** A generated economy's index is 100 where its play begins, which may be before the game. */
function economySinceStart(game: Game, feed: Feed): StoryFacts["economy"] {
  const months = feed.months?.() ?? [];
  const [first, latest] = [lastUntil(months, gameStartMs(game)), months.at(-1)];
  return first && latest && { ...latest, priceIndex: (100 * latest.priceIndex) / first.priceIndex };
}

async function readLifeMarket(game: Game, feed: Feed): Promise<LifeMarket> {
  const choices = await Promise.all(offeredIn(game, feed).map((one) => toChoice(feed, one)));
  // Not the game's own benchmark, which may be a single company or a bond fund.
  const stocks =
    choices.find(({ holds }) => holds === "MARKET")?.ticker ?? benchmarkOf(feed, game.currency)?.id;
  const closes = stocks === undefined ? null : await recentClosesOf(feed, stocks);
  const story =
    closes &&
    marketStoryOf({
      month: monthsSince(gameStartMs(game), feed.nowMs),
      stocks: closes,
      bondsYearPercent: Number(choices.find(({ holds }) => holds === "BONDS")?.yearPercent ?? 0),
      economy: economySinceStart(game, feed),
    });
  return { choices, news: biggestNewsOf(feed), story };
}

const kept = new LRUCache<string, Promise<LifeMarket>>({ max: 200 });

/** Worked out once a day for a game. */
export function lifeMarketOf(game: Game, feed: Feed): Promise<LifeMarket> {
  const key = `${game.id} ${feed.pastKey}`;
  let market = kept.get(key);
  if (!market) {
    kept.set(key, (market = outsideAmbientTransaction(() => readLifeMarket(game, feed))));
    market.catch(() => kept.delete(key));
  }
  return market;
}

export function headlineOf({ news, story }: LifeMarket, feed: Feed, t: Translator): string | null {
  if (news) return describeHeadline(news, feed, t).headline;
  return story && t(`story.${story.kind}`, { percent: { decimal: story.percent.toFixed(1) } });
}

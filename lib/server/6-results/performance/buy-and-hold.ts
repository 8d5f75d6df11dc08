import type { Currency } from "@/lib/domain/money/currency";
import { Decimal, ONE, sum } from "@/lib/domain/money/decimal";
import type { Instrument } from "@/lib/domain/prices/instrument";
import { cashGrowthOn, NO_IDLE_CASH, type IdleCash } from "@/lib/domain/results/cash-growth";
import { EMPTY_TALLY, tallied, type GrowthTally } from "@/lib/domain/results/returns";
import { EMPTY_RISK_TALLY, riskTallied, type RiskTally } from "@/lib/domain/results/risk-adjusted";
import { Pacer } from "@/lib/server/1-runtime/concurrency/pacer";
import { rulesOf, type Game } from "@/lib/server/3-games/game";
import { chosenBenchmarkOf, countsDividends } from "@/lib/server/4-prices/feed/benchmark";
import { viewMarket } from "@/lib/server/5-trading/view-market";
import { followOn, unfollowed, type Followed } from "./benchmark-growth";
import { keptWalks } from "./kept-walk";
import type { Span, Timeline } from "./price-record";

const MAX_BASKET_STOCKS = 100;
/** About 150 bytes each, which a walk's two checkpoints share. */
const MAX_KEPT_POINTS = 600_000;

export interface BuyAndHold {
  /** Null for the basket. */
  index: Instrument | null;
  timesMs: readonly number[];
  /** What 1 at the first time has become at each; null while nothing has had a price. */
  growth: readonly (Decimal | null)[];
  tally: GrowthTally;
  riskTally: RiskTally;
  idle: IdleCash;
  parts: readonly Followed[];
}

interface Request extends Timeline {
  game: Game;
  currency: Currency;
  /** As in `Walk`. */
  askedBy: string | null;
}

const walkHolding = keptWalks<BuyAndHold>({
  maxSize: MAX_KEPT_POINTS,
  sizeOf: ({ timesMs, parts }) => timesMs.length + 3 * parts.length,
});

async function basketAt({ feed, startMs }: Timeline): Promise<Instrument[]> {
  const basket: Instrument[] = [];
  for (const stock of [...feed.instruments.values()].sort((a, b) => (a.id < b.id ? -1 : 1))) {
    if (basket.length === MAX_BASKET_STOCKS) break;
    if (await feed.quoteAt(stock.id, startMs)) basket.push(stock);
  }
  return basket;
}

async function overCash(
  { game, feed, currency, startMs }: Request,
  held: BuyAndHold,
  timesMs: readonly number[],
  growth: BuyAndHold["growth"],
): Promise<Pick<BuyAndHold, "riskTally" | "idle">> {
  const terms = {
    currency,
    rules: rulesOf(game),
    market: await viewMarket(feed, [], [currency], []),
    bases: [{ timeMs: startMs, equity: new Decimal(game.startingCash ?? 1) }],
    endedMs: game.ended ? feed.nowMs : null,
  };
  const inCash = cashGrowthOn(terms, held.idle, timesMs);
  const riskTally = growth
    .flatMap((value, point) =>
      value && timesMs[point] !== startMs ? Number(value.div(inCash.growth[point] ?? ONE)) : [],
    )
    .reduce(riskTallied, held.riskTally);
  return { riskTally, idle: inCash.idle };
}

async function advance(
  request: Request,
  held: BuyAndHold,
  timesMs: readonly number[],
  span: Span,
): Promise<BuyAndHold> {
  const pacer = new Pacer();
  const parts: Awaited<ReturnType<typeof followOn>>[] = [];
  for (const part of held.parts) {
    parts.push(await followOn(request, part, timesMs, span));
    if (pacer.isDue) await pacer.rest();
  }
  const growth = timesMs.map((_, point) =>
    held.index || parts.length === 0
      ? (parts[0]?.growth[point] ?? null)
      : sum(parts.map((part) => part.growth[point] ?? ONE)).div(parts.length),
  );
  return {
    index: held.index,
    timesMs: held.timesMs.concat(timesMs),
    growth: held.growth.concat(growth),
    tally: growth.flatMap((value) => (value ? Number(value) : [])).reduce(tallied, held.tally),
    ...(await overCash(request, held, timesMs, growth)),
    parts: parts.map(({ followed }) => followed),
  };
}

/**
 * Holding the game's benchmark or, where it has none, equal amounts of the stocks that had a price at
 * the start. Shares count their splits, and their dividends are reinvested. All who began at one
 * time share it.
 */
export async function buyAndHold(
  request: Request,
): Promise<BuyAndHold & { withDividends: boolean }> {
  const { game, feed, currency, askedBy } = request;
  const index = chosenBenchmarkOf(game, feed, currency) ?? null;
  const held = await walkHolding(request, {
    key: [game.id, game.dataset?.revision, currency, index?.id].join(" "),
    width: index ? 1 : Math.min(feed.instruments.size, MAX_BASKET_STOCKS),
    unfinishedFromMs: Infinity,
    askedBy,
    start: async () => {
      const instruments = index ? [index] : await basketAt(request);
      const parts = instruments.map(unfollowed);
      return {
        index,
        timesMs: [],
        growth: [],
        tally: EMPTY_TALLY,
        riskTally: EMPTY_RISK_TALLY,
        idle: NO_IDLE_CASH,
        parts,
      };
    },
    advance: (soFar, timesMs, span) => advance(request, soFar, timesMs, span),
  });
  // Not the kept one, since a blind game's end gives its index its real name.
  return { ...held, index, withDividends: !index || countsDividends(game, feed, index) };
}

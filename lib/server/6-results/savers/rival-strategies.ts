import type { RivalKind } from "@/lib/contract/leaderboard";
import { ALL_IN_SAVINGS, type Plan } from "@/lib/domain/life/plan";
import { bestRisen, chaserMove, fundsAmong, type Fund } from "@/lib/domain/life/rivals";
import { DAY_MS } from "@/lib/domain/time/time";
import { cashOf, type Game } from "@/lib/server/3-games/game";
import { gameStartMs } from "@/lib/server/3-games/game-clock";
import type { Feed } from "@/lib/server/4-prices/feed/feed";
import type { Strategy } from "./imaginary-saver";

/** A little over a year, since a month's close can come up to three days later than last year's. */
const YEAR_DAYS = 370;

export const SAVINGS: Strategy = {
  key: "rival SAVINGS",
  decidesIn: () => false,
  decide: () => null,
};

function allIn(ticker: string): Plan {
  return { targets: [{ ticker, percent: "100" }], rebalance: "NEVER" };
}

function steady(kind: RivalKind, plan: Plan): Strategy {
  return {
    key: `rival ${kind}`,
    decidesIn: (month) => month === 0,
    decide: () => ({ plan, rebalanceNow: true }),
  };
}

/** The funds that are made here never split or pay out, so their closes tell all. */
async function yearOf(feed: Feed, { id }: Fund): Promise<number[]> {
  const fromMs = feed.nowMs - YEAR_DAYS * DAY_MS;
  const bars = await feed.bars(id, { interval: "DAY", fromMs, limit: YEAR_DAYS });
  return bars.map(({ close }) => Number(close));
}

function chaser(market: Fund, others: readonly Fund[]): Strategy {
  return {
    key: "rival CHASER",
    decidesIn: () => true,
    async decide({ month, feed, book }) {
      const held = book.life?.plan.targets[0]?.ticker;
      const closes = await yearOf(feed, market);
      const move = chaserMove(month, held !== undefined, closes);
      if (move === "STAY") return null;
      if (move === "SELL") return { plan: ALL_IN_SAVINGS, rebalanceNow: true };
      const years = new Map([[market.id, closes]]);
      for (const fund of others) years.set(fund.id, await yearOf(feed, fund));
      const best = bestRisen(years) ?? market.id;
      return best === held ? null : { plan: allIn(best), rebalanceNow: true };
    },
  };
}

/** Leaves out a rival whose fund the players could not buy on the first day. */
export async function rivalStrategies(game: Game, feed: Feed): Promise<[RivalKind, Strategy][]> {
  const [{ currency }, startMs] = [cashOf(game), gameStartMs(game)];
  const onOffer = [];
  for (const instrument of feed.instruments.values()) {
    if (!instrument.fund || game.allowedTickers?.includes(instrument.id) === false) continue;
    const rates = await feed.rates([instrument.currency, currency]);
    if (rates(instrument.currency, currency, startMs)) onOffer.push(instrument);
  }
  const funds = fundsAmong(onOffer);
  const market = funds.find(({ fund }) => fund.holds === "MARKET");
  const bonds = funds.find(({ fund }) => fund.holds === "BONDS");
  const rivals: [RivalKind, Strategy][] = [["SAVINGS", SAVINGS]];
  if (!market) return rivals;
  rivals.push(["INDEX", steady("INDEX", allIn(market.id))]);
  if (bonds) {
    const targets = [
      { ticker: market.id, percent: "60" },
      { ticker: bonds.id, percent: "40" },
    ];
    rivals.push(["BALANCED", steady("BALANCED", { targets, rebalance: "YEARLY" })]);
  }
  const others = funds.filter((fund) => fund !== market);
  return [...rivals, ["CHASER", chaser(market, others)]];
}

import type { Outcome, WorldsResource } from "@/lib/contract/life-debrief";
import { quantile } from "@/lib/domain/debrief/luck";
import { paydayOf } from "@/lib/domain/life/life";
import { SAVINGS_MIX, type Mix } from "@/lib/domain/debrief/mix-and-fees";
import { MONTHS_A_YEAR, monthsSince } from "@/lib/domain/life/months";
import {
  otherEras,
  realWealthIn,
  type SaverTerms,
  type World,
} from "@/lib/domain/debrief/other-worlds";
import type { Fund } from "@/lib/domain/life/rivals";
import { Decimal, ONE } from "@/lib/domain/money/decimal";
import { cashText } from "@/lib/domain/money/money";
import type { Translator } from "@/lib/server/1-runtime/answers/translator";
import { inSlices } from "@/lib/server/1-runtime/concurrency/in-slices";
import { cashOf, type Game } from "@/lib/server/3-games/game";
import { shiftDay } from "@/lib/server/3-games/game-clock";
import { otherGeneratedWorlds } from "@/lib/server/4-prices/datasets/economy/bare-worlds";
import { describeEra, eraYearOf } from "@/lib/server/4-prices/history/eras";
import { historyGrowthsOf } from "@/lib/server/4-prices/history/history-growths";
import { lastUntil } from "@/lib/server/4-prices/replay/day-search";
import type { HostCash } from "../savers/imaginary-saver";
import { isCharted, type LivedMonths } from "./lived-months";
import { fundsHolding } from "./what-ifs";

/** Fewer have no tenth that did worse. */
const MIN_WORLDS = 10;

/** The same in every language. */
export type KeptWorlds = Omit<WorldsResource, "era">;

export function withEra<Worlds extends KeptWorlds>(
  worlds: Worlds | null,
  game: Game,
  t: Translator,
): (Worlds & Pick<WorldsResource, "era">) | null {
  const year = eraYearOf(game);
  return worlds && { ...worlds, era: year === null ? null : describeEra(year, t) };
}

async function otherWorldsOf(lived: LivedMonths): Promise<readonly World[]> {
  const { dataset, startDate, dayShift } = lived.game;
  if (lived.feed.economy) return otherGeneratedWorlds();
  if (!dataset || !startDate) return [];
  const history = await historyGrowthsOf(dataset);
  const realStart = shiftDay(startDate, -dayShift);
  const ownStart = history.findLastIndex(({ from }) => from <= realStart);
  return ownStart < 0 ? [] : otherEras(history, ownStart, lived.months);
}

/** From its funds' prices, with their fees put back. */
async function playedWorld(lived: LivedMonths, stocks: Fund, bonds: Fund): Promise<World> {
  const { checkpoints, feed, priceLevelAt } = lived;
  const growthsOf = async ({ id, fund }: Fund): Promise<number[]> => {
    const { prices } = await lived.priced(id);
    return prices.map((price, at) => (prices[at + 1] ?? price) / price + fund.feePercent / 1200);
  };
  const [ofStocks, ofBonds] = [await growthsOf(stocks), await growthsOf(bonds)];
  return checkpoints.slice(0, lived.months).map(({ timeMs }, at) => ({
    stocks: ofStocks[at] ?? 1,
    bonds: ofBonds[at] ?? 1,
    prices:
      Number(priceLevelAt(checkpoints[at + 1]?.timeMs ?? timeMs)) / Number(priceLevelAt(timeMs)),
    savingsRatePercent: lastUntil(feed.months?.() ?? [], timeMs)?.shortRatePercent ?? 0,
  }));
}

/** Pay and bills rise with prices, so in the first day's money they are the same in every world. */
function termsOf(lived: LivedMonths, hostCash: readonly HostCash[]): SaverTerms {
  const { game, rules } = lived;
  const { currency, startingCash } = cashOf(game);
  const payments = Array.from({ length: lived.months + 1 }, (_, month) => {
    const { pay, event } = paydayOf(rules, month, ONE, currency);
    return Number(month === 0 ? startingCash : pay.plus(event?.amount ?? 0));
  });
  for (const { timeMs, cash } of hostCash) {
    const month = monthsSince(rules.startMs, timeMs);
    payments[month] = (payments[month] ?? 0) + Number(cash.div(lived.priceLevelAt(timeMs)));
  }
  return {
    payments,
    cashPercent: Number(game.cashRatePercent),
    loanPercent: Number(game.loanRatePercent),
    floating: game.floatingRates,
  };
}

/**
 * A mix in the other worlds, and what it `ends` with in each. Null for everybody until the game has
 * ended: the other eras hold its future, and the one that is missing among them is its own.
 */
export async function compareWorlds(
  lived: LivedMonths,
  mix: Mix,
  hostCash: readonly HostCash[] = [],
): Promise<{ worlds: KeptWorlds; ends: number[] } | null> {
  const { game, feed, months } = lived;
  const [[stocks], [bonds]] = [fundsHolding(feed, "MARKET"), fundsHolding(feed, "BONDS")];
  if (!game.ended || months < MONTHS_A_YEAR || !stocks || !bonds) return null;
  const others = await otherWorldsOf(lived);
  if (others.length < MIN_WORLDS) return null;
  const [played, terms] = [await playedWorld(lived, stocks, bonds), termsOf(lived, hostCash)];
  const paidIn = terms.payments.reduce((total, payment) => total + payment);
  const text = (amount = 0): string => cashText(new Decimal(amount), cashOf(game).currency);
  const at = (paths: number[][], month: number): number[] => paths.map((path) => path[month] ?? 0);

  async function pathsOf(held: Mix): Promise<number[][]> {
    const paths: number[][] = [];
    await inSlices(others, (world) => paths.push(realWealthIn(world, held, terms)));
    return paths;
  }

  function bandOf(amounts: number[]): Pick<Outcome, "low" | "median" | "high"> {
    const sorted = amounts.toSorted((a, b) => a - b);
    const part = (share: number): string => text(quantile(sorted, share));
    return { low: part(0.1), median: part(0.5), high: part(0.9) };
  }

  const inSavings = await pathsOf(SAVINGS_MIX);
  function outcomeOf(held: Mix, paths: number[][]): Outcome {
    const ends = at(paths, months);
    const here = realWealthIn(played, held, terms)[months] ?? 0;
    return {
      ...bandOf(ends),
      lowest: text(Math.min(...ends)),
      highest: text(Math.max(...ends)),
      here: text(here),
      worseCount: ends.filter((end) => end < here).length,
      aboveSavingsCount: ends.filter((end, world) => end > (inSavings[world]?.[months] ?? 0))
        .length,
      belowPaidInCount: ends.filter((end) => end < paidIn).length,
    };
  }

  const allStocks = {
    ...SAVINGS_MIX,
    savings: 0,
    stocks: 1,
    stocksFeePercent: stocks.fund.feePercent,
  };
  const paths = await pathsOf(mix);
  const worlds: KeptWorlds = {
    kind: feed.economy ? "GENERATED" : "HISTORY",
    count: others.length,
    mix: outcomeOf(mix, paths),
    savings: outcomeOf(SAVINGS_MIX, inSavings),
    stocks: outcomeOf(allStocks, await pathsOf(allStocks)),
    fan: realWealthIn(played, mix, terms).flatMap((here, month) =>
      isCharted(month, lived) ? { month, ...bandOf(at(paths, month)), here: text(here) } : [],
    ),
  };
  return { worlds, ends: at(paths, months) };
}

import type { LifeDebriefResource, MixResource } from "@/lib/contract/life-debrief";
import { equityOf } from "@/lib/domain/ledger/valuation";
import { mixAndFeesOf, type Mix, type Priced } from "@/lib/domain/debrief/mix-and-fees";
import { Decimal, sum } from "@/lib/domain/money/decimal";
import { cashText, roundCash } from "@/lib/domain/money/money";
import { momentText } from "@/lib/domain/time/time";
import { finishInSlices } from "@/lib/server/1-runtime/concurrency/in-slices";
import { cashOf } from "@/lib/server/3-games/game";
import { getInstrument } from "@/lib/server/4-prices/feed/find-instrument";
import type { SettledPortfolio } from "@/lib/server/5-trading/change-portfolio";
import { requireLife } from "@/lib/server/5-trading/plans";
import { isInPlay } from "@/lib/server/5-trading/portfolio";
import type { PlayerName } from "../debrief/debriefed-players";
import { keptForPlayer } from "../debrief/kept-for-player";
import { floatText } from "../performance/figure-text";
import { trackRecordOf, type TrackRecord } from "../performance/track-record";
import type { HostCash } from "../savers/imaginary-saver";
import { compareWorlds, type KeptWorlds } from "./compare-worlds";
import { livedMonthsOf, type LivedMonths } from "./lived-months";
import { savedAmountsOf } from "./saved-amounts";
import { hostCashIn, stickingTo, twinsOf } from "./what-ifs";

/** The same for every reader. */
export interface LifeFigures extends Omit<
  LifeDebriefResource,
  keyof PlayerName | "mix" | "worlds" | "links"
> {
  mix: Mix;
  worlds: (KeptWorlds & { beatenCount: number }) | null;
}

export function toMixResource(mix: Mix): MixResource {
  return {
    stocksPercent: floatText(100 * mix.stocks),
    bondsPercent: floatText(100 * mix.bonds),
    savingsPercent: floatText(100 * mix.savings),
    stocksFeePercent: floatText(mix.stocksFeePercent),
    bondsFeePercent: floatText(mix.bondsFeePercent),
  };
}

export type GameFigures = Pick<
  LifeDebriefResource,
  "gameId" | "currency" | "date" | "monthCount" | "priceIndex" | "twins"
>;

export async function gameFiguresOf(lived: LivedMonths): Promise<GameFigures> {
  const { game, feed, months: monthCount } = lived;
  return {
    ...{
      gameId: game.id,
      currency: cashOf(game).currency,
      date: momentText(feed.nowMs),
      monthCount,
    },
    priceIndex: floatText(100 * Number(lived.priceLevelAt(feed.nowMs))),
    twins: await twinsOf(lived),
  };
}

async function holdingsOf(
  { portfolio, history, feed }: TrackRecord,
  lived: LivedMonths,
): Promise<Pick<LifeFigures, "mix" | "fees" | "funds">> {
  const { currency } = portfolio.book;
  const priced = new Map<string, Priced>();
  for (const ticker of history.tickers) priced.set(ticker, await lived.priced(ticker));
  const { mix, fees } = await finishInSlices(
    mixAndFeesOf(history.postings, lived.checkpoints, priced),
  );
  const total = (amounts: (string | number)[]): string =>
    cashText(sum(amounts.map((amount) => roundCash(new Decimal(amount), currency))), currency);
  return {
    mix,
    fees: {
      paid: total(fees.map(({ paid }) => paid)),
      grown: total(fees.map(({ grown }) => grown)),
      commissions: total(history.postings.flatMap(({ detail }) => detail.fee ?? [])),
    },
    funds: fees
      .toSorted((a, b) => b.grown - a.grown)
      .map(({ ticker, feePercent, paid, grown }) => ({
        ...{ ticker, name: getInstrument(feed, ticker).name, feePercent: floatText(feePercent) },
        ...{ paid: total([paid]), grown: total([grown]) },
      })),
  };
}

async function changesOf(
  { portfolio: { book }, history }: TrackRecord,
  lived: LivedMonths,
  { equity, hostCash }: { equity: Decimal; hostCash: readonly HostCash[] },
): Promise<LifeFigures["changes"]> {
  const { firstPlan, changeCount } = requireLife(book);
  const ticketTrades = history.postings.filter(
    ({ kind, detail }) => kind === "TRADE" && !detail.automatic,
  ).length;
  // Whoever changed nothing has lived the unchanged life, down to the day on which it began.
  const unchanged =
    changeCount + ticketTrades === 0
      ? equity
      : (await stickingTo(lived, firstPlan, hostCash)).equity;
  return {
    ...{ planChanges: changeCount, ticketTrades },
    unchangedWealth: cashText(unchanged, book.currency),
    gain: cashText(equity.minus(unchanged), book.currency),
  };
}

async function workOut(current: SettledPortfolio): Promise<LifeFigures> {
  const record = await trackRecordOf(current);
  const { portfolio, feed, market } = record;
  const { postings } = record.history;
  const { id, game, book } = portfolio;
  const lived = await livedMonthsOf(game, feed);
  const player = {
    postings,
    equity: equityOf(book, market, feed.nowMs),
    hostCash: hostCashIn(postings),
  };
  // A closed portfolio was paid its interest, as all are at the end.
  const alike = { ...lived, game: { ...game, ended: !isInPlay(portfolio) } };
  const amounts = savedAmountsOf(lived, player, await stickingTo(alike, null, player.hostCash));
  const holdings = await holdingsOf(record, lived);
  const compared = await compareWorlds(lived, holdings.mix, player.hostCash);
  const { firstPlan } = requireLife(book);
  return {
    ...{ portfolioId: id, ...(await gameFiguresOf(lived)), ...amounts, ...holdings },
    changes: await changesOf(record, alike, player),
    firstPlan: firstPlan && {
      month: firstPlan.month,
      targets: firstPlan.plan.targets.map(({ ticker, percent }) => ({
        ...{ ticker, percent },
        name: getInstrument(feed, ticker).name,
      })),
    },
    worlds: compared && {
      ...compared.worlds,
      beatenCount: compared.ends.filter((end) => end < Number(amounts.real.wealth)).length,
    },
  };
}

export const lifeFiguresOf = keptForPlayer(workOut);

import type { NewGame } from "@/lib/contract/new-game";
import { violationAt } from "@/lib/contract/violations";
import { isTradable } from "@/lib/domain/prices/instrument";
import { DAY_MS } from "@/lib/domain/time/time";
import { invalid } from "@/lib/server/1-runtime/answers/api-error";
import { db } from "@/lib/server/1-runtime/database/database";
import { clock } from "@/lib/server/1-runtime/process/clock";
import type { Caller } from "@/lib/server/2-callers/caller";
import type { Game } from "@/lib/server/3-games/game";
import { disguiseOf } from "@/lib/server/4-prices/blind/disguise";
import { CATALOGUE } from "@/lib/server/4-prices/catalogue/catalogue";
import { FUND_TICKERS } from "@/lib/server/4-prices/datasets/economy/funds";
import { openLiveFeed } from "@/lib/server/4-prices/live/live-feed";
import type { ReplaySetup } from "./replay-setup";

const MAX_NAMED = 10;
const MAX_ECHOED_LENGTH = 30;

/** The form's list in upper case, each once. The first few that `isKnown` refuses are named in a 400. */
async function checkedTickers(
  { allowedTickers }: NewGame,
  fault: string,
  isKnown: (ticker: string) => boolean | Promise<boolean>,
): Promise<string[]> {
  const tickers = [...new Set(allowedTickers?.map((ticker) => ticker.trim().toUpperCase()))].sort();
  const unknown = [];
  for (const ticker of tickers)
    if (unknown.length < MAX_NAMED && !(await isKnown(ticker)))
      unknown.push(ticker.slice(0, MAX_ECHOED_LENGTH));
  if (unknown.length === 0) return tickers;
  throw invalid(violationAt("allowedTickers", fault, { tickers: unknown.join(", ") }));
}

/** Checks a wall-clock game's limits against its feed, and gives the tickers to store. */
export async function wallClockTickers(caller: Caller, form: NewGame): Promise<string[]> {
  const isLive = form.feed === "LIVE";
  // A provider revises them, so whether an order fills would depend on when it was settled.
  if (isLive && form.maxVolumePercent)
    throw invalid(violationAt("maxVolumePercent", "liveVolumes"));
  const live = isLive && form.allowedTickers && (await openLiveFeed(clock.nowMs(), caller.id));
  return checkedTickers(form, "notTradable", async (ticker) => {
    const instrument = CATALOGUE.get(ticker) ?? (live ? await live.lookUp(ticker) : undefined);
    return instrument !== undefined && isTradable(instrument);
  });
}

/** Its companies are yet to be drawn, and a copy draws them anew. */
export function newEconomyTickers(form: NewGame): Promise<string[]> {
  return checkedTickers(form, "notEconomyFund", (ticker) => FUND_TICKERS.includes(ticker));
}

/**
 * Checks a replay's limits against its dataset, and gives the tickers to store. Players read the
 * list, so it names nothing that is yet to be listed, and in a blind game only invented tickers.
 */
export async function replayTickers(form: NewGame, setup: ReplaySetup): Promise<string[]> {
  if (!form.allowedTickers && !form.maxVolumePercent) return [];
  const real = (shown: Date): Date => new Date(shown.getTime() - setup.dayShift * DAY_MS);
  const [start, end] = [real(setup.startDate), real(setup.endDate)];
  const tradable = (
    await db().datasetInstrument.findMany({ where: { datasetId: setup.datasetId } })
  ).filter(isTradable);
  const tickers = await checkedTickers(form, "notTradableAtStart", (ticker) =>
    tradable.some(
      (one) => one.ticker === ticker && one.firstDate <= start && one.lastDate >= start,
    ),
  );
  if (form.maxVolumePercent) {
    const keys = tradable
      .filter(({ ticker }) => !form.allowedTickers || tickers.includes(ticker))
      .map(({ key }) => key);
    const traded = await db().datasetBar.findFirst({
      where: { instrumentKey: { in: keys }, date: { gte: start, lte: end }, volume: { gt: 0 } },
    });
    if (!traded) throw invalid(violationAt("maxVolumePercent", "noVolumes"));
  }
  const masks = setup.disguise?.create.masks.masks;
  if (!masks) return tickers;
  return masks.filter(({ realTicker }) => tickers.includes(realTicker)).map(({ ticker }) => ticker);
}

/** The list as its host gave it, for a copy, which draws a disguise of its own. */
export async function realAllowedTickers(game: Game): Promise<string[] | null> {
  const { id, blind, allowedTickers } = game;
  if (!blind || !allowedTickers) return allowedTickers;
  const { masks } = await disguiseOf(id);
  return masks
    .filter(({ ticker }) => allowedTickers.includes(ticker))
    .map((mask) => mask.realTicker);
}

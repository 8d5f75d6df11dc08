import type { Instrument } from "../prices/instrument";
import { MONTHS_A_YEAR } from "./months";

/** A fall of this share from the year's high is what the news calls a crash. */
const FRIGHTENING_FALL = 0.2;

export type Fund = Pick<Instrument, "id"> & Required<Pick<Instrument, "fund">>;

/** Those with the lowest fee come first. */
export function fundsAmong(instruments: Iterable<Instrument>): Fund[] {
  return [...instruments]
    .flatMap(({ id, fund }) => (fund ? { id, fund } : []))
    .sort((a, b) => a.fund.feePercent - b.fund.feePercent || (a.id < b.id ? -1 : 1));
}

/**
 * What the trend chaser does in a month, given the market's closes of the last year, oldest first.
 * It sells after a crash, and stays out until the market is at its highest in a year.
 */
export function chaserMove(
  month: number,
  isInvested: boolean,
  market: readonly number[],
): "SELL" | "BUY_BEST" | "STAY" {
  const [now, high] = [market.at(-1) ?? 0, Math.max(0, ...market)];
  if (now < high * (1 - FRIGHTENING_FALL)) return isInvested ? "SELL" : "STAY";
  if (!isInvested) return month === 0 || now === high ? "BUY_BEST" : "STAY";
  return month % MONTHS_A_YEAR === 0 ? "BUY_BEST" : "STAY";
}

/** By each one's closes, oldest first. Of several that are level, the first. */
export function bestRisen(closesById: ReadonlyMap<string, readonly number[]>): string | undefined {
  const riseOf = (closes: readonly number[]): number => (closes.at(-1) ?? 0) / (closes[0] ?? 1);
  return [...closesById].sort(([, a], [, b]) => riseOf(b) - riseOf(a))[0]?.[0];
}

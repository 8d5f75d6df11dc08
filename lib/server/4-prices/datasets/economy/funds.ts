import type { FundFacts } from "@/lib/domain/economy/facts";
import { INDUSTRY_OF_TRADE } from "@/lib/domain/economy/trade";
import type { IndustryId } from "@/lib/domain/prices/instrument";
import { Dice } from "../../invented/dice";
import { FUND, INDEX } from "../../invented/invented-companies";
import { sumOf } from "./chance";
import type { Climate } from "./climate";
import { drawBar, inCents, type BarPath } from "./draw-bar";
import { deviationOf, type Moved } from "./move-companies";
import { Track, type KnownParts } from "./track";

const BOND_YEARS = 10;
const FIRST_BAR = { jump: 1, deviation: 0.005 };
const DAILY_VOLUME = 500_000;

type Row = readonly [
  ticker: string,
  name: string,
  holds: "MARKET" | "BONDS" | IndustryId,
  feePercent: number,
];

const FUNDS: readonly Row[] = [
  [FUND.ticker, "Paperland 40 Index Fund", "MARKET", 0.1],
  ["GOLDLF", "Goldleaf Premier Fund", "MARKET", 1.5],
  ["BONDSF", "Paperland Ten-Year Bond Fund", "BONDS", 0.1],
  ["TECHFD", "Paperland Technology Fund", "TECHNOLOGY", 0.4],
  ["HEALFD", "Paperland Health Fund", "HEALTH_CARE", 0.4],
  ["BANKFD", "Paperland Finance Fund", "FINANCIALS", 0.4],
  ["FUELFD", "Paperland Energy Fund", "ENERGY", 0.4],
];

/** Every economy has these, from first day to last. */
export const FUND_TICKERS: readonly string[] = FUNDS.map(([ticker]) => ticker);

/** A fund, or the index, which is a fund with no fee that nobody can buy. */
export interface Basket {
  readonly track: Track;
  readonly facts: FundFacts;
  readonly dice: Dice;
  readonly dailyVolume: number;
  /** Not rounded, so that cents do not add up to a drift. */
  value: number;
}

function basketOf(
  secret: Buffer,
  [ticker, name, what, feePercent]: Row,
  value: number,
  dailyVolume: number,
): Basket {
  const held =
    what === "MARKET" || what === "BONDS"
      ? { holds: what, industryId: null }
      : ({ holds: "INDUSTRY", industryId: what } as const);
  const facts = { kind: "FUND", ...held, feePercent } as const;
  // Those that hold the same have the same dice, and so the same highs and lows.
  return {
    track: new Track({ ticker, name }),
    facts,
    dice: new Dice(secret, `basket ${what}`),
    dailyVolume,
    value,
  };
}

export function foundIndex(secret: Buffer): Basket {
  return basketOf(secret, [INDEX.ticker, "Paperland 40", "MARKET", 0], 1000, 0);
}

export function foundFunds(secret: Buffer): Basket[] {
  return FUNDS.map((row) => basketOf(secret, row, 100, DAILY_VOLUME));
}

/** A return before fees, with the parts of it that are not luck. */
export interface Earned extends Omit<KnownParts, "costs">, Pick<BarPath, "jump" | "deviation"> {
  total: number;
}

/** A bond that was bought at par, and is sold a step later for a new one. */
export function bondReturn(
  before: Climate,
  { tenYearYield, yieldJump, yieldDeviation, interest }: Climate,
  stepYears: number,
): Earned {
  const coupon = before.tenYearYield;
  const discount = (1 + tenYearYield) ** (stepYears - BOND_YEARS);
  const total = coupon * stepYears + (coupon / tenYearYield) * (1 - discount) + discount - 1;
  const duration = (1 - discount) / tenYearYield;
  const path = { jump: 1 - duration * yieldJump, deviation: duration * yieldDeviation };
  return { ...path, total, interest, market: total - interest, edge: 0 };
}

/** Of companies held by size, once they have moved. With none to hold, the money earns interest. */
export function stockReturn(
  prospects: readonly Moved[],
  industryId: IndustryId | null,
  climate: Climate,
  stepYears: number,
): Earned {
  const { interest, excess } = climate;
  const held = prospects.filter(
    ({ company }) => !industryId || INDUSTRY_OF_TRADE[company.trade] === industryId,
  );
  if (held.length === 0)
    return { total: interest, interest, market: 0, edge: 0, jump: 1, deviation: 0 };
  const size = sumOf(held, ({ weight }) => weight);
  const mean = (term: (prospect: Moved) => number): number =>
    sumOf(held, (prospect) => prospect.weight * term(prospect)) / size;
  return {
    total: mean(({ company }) => company.track.lastReturn),
    interest,
    market: mean(({ sensitivity }) => sensitivity) * excess,
    edge: mean(({ edge }) => edge) * stepYears,
    jump: industryId ? mean(({ jump }) => jump) : 1,
    deviation: deviationOf(held, climate, stepYears),
  };
}

/** With no `earned` it draws the first bar. */
export function moveBasket(
  basket: Basket,
  { day }: Climate,
  stepYears: number,
  earned?: Earned,
): void {
  const { track, facts, dailyVolume, value: from } = basket;
  const costs = (-facts.feePercent / 100) * stepYears;
  if (earned) basket.value *= 1 + earned.total + costs;
  const { jump, deviation } = earned ?? FIRST_BAR;
  const path = {
    from: from * jump,
    close: inCents(basket.value),
    jump,
    deviation,
    stepYears,
    dailyVolume,
  };
  track.bars.push({ day, ...drawBar(basket.dice, path), dividend: 0, split: null });
  if (earned) track.explain({ ...earned, costs });
}

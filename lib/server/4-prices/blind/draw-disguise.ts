import { FIRST_DAY, LAST_DAY } from "@/lib/contract/fields";
import { majorUnitOf, type Currency } from "@/lib/domain/money/currency";
import { Decimal, type DecimalText } from "@/lib/domain/money/decimal";
import type { BarPeriod } from "@/lib/domain/prices/bar-period";
import { INSTRUMENT_TRAITS, type InstrumentKind } from "@/lib/domain/prices/instrument";
import { DAY_MS, dayOf, startOfDay, type Day } from "@/lib/domain/time/time";
import type { Dice } from "../invented/dice";
import { HISTORY_DAYS, type Disguise, type Mask } from "./disguise";
import { nameInventor } from "./invent-names";

type Range = readonly [low: number, high: number];

const INVENTED_STARTS = ["2101-01-01", "2150-12-31"] as const;
const MIN_WEEKS_TO_CHOOSE_FROM = 520;
const MIN_SHIFT_WEEKS = 53;
/** Months' lengths and holidays move a shifted bar by up to 8 days, which must not leave its month. */
const MID_JANUARY = /-01-1[0-7]$/;

const SHARE_PRICES: Range = [20, 200];
const INDEX_LEVELS: Range = [1_000, 5_000];
const VOLUMES: Range = [500_000, 5_000_000];
const RATE_STEPS: Range = [1.05, 1.3];
/** A factor this close to 1 would leave figures looking like the real ones. */
const TOO_PLAIN: Range = [0.8, 1.25];
const FACTOR_DIGITS = 6;
const PLAIN_STARTS = { share: 100, index: 1_000 };

/** An instrument as it stands when a game begins, or on its own first day if that is later. */
export interface RealInstrument {
  ticker: string;
  name: string;
  kind: InstrumentKind;
  currency: string;
  price: DecimalText;
  /** Null if none is known. */
  usualVolume: DecimalText | null;
  /** It has prices on the days that the game can show. */
  shown: boolean;
}

/**
 * Whole weeks, so that weekends stay weekends. Monthly bars start in mid-January instead, so that each
 * has a calendar month to itself. A game too long to start in the invented years starts as late as
 * it can. Null if it fills nearly all the days that the API can name.
 */
export function drawDayShift(
  dice: Dice,
  firstDay: Day,
  lastDay: Day,
  period: BarPeriod = "DAY",
): number | null {
  const weeks = (from: Day, to: Day): number => (startOfDay(to) - startOfDay(from)) / DAY_MS / 7;
  const most = Math.floor(Math.min(weeks(firstDay, INVENTED_STARTS[1]), weeks(lastDay, LAST_DAY)));
  const least = Math.ceil(
    Math.max(
      Math.min(weeks(firstDay, INVENTED_STARTS[0]), most - MIN_WEEKS_TO_CHOOSE_FROM),
      weeks(firstDay, FIRST_DAY) + HISTORY_DAYS / 7,
    ),
  );
  const fits = (days: number): boolean =>
    period === "MONTH"
      ? MID_JANUARY.test(dayOf(startOfDay(firstDay) + days * DAY_MS))
      : days % 7 === 0;
  const choices = Array.from({ length: 7 * (most - least) + 1 }, (_, at) => 7 * least + at).filter(
    (days) => Math.abs(days) >= 7 * MIN_SHIFT_WEEKS && fits(days),
  );
  return choices[dice.whole(0, choices.length - 1)] ?? null;
}

function factorText(factor: Decimal): DecimalText {
  return factor.toSignificantDigits(FACTOR_DIGITS).toString();
}

/** Brings a figure into a range, so that its size says nothing of the real one. */
function drawFactor(dice: Dice, real: DecimalText, [low, high]: Range): DecimalText {
  for (;;) {
    const factor = new Decimal(low * (high / low) ** dice.between(0, 1)).div(real);
    if (factor.lt(TOO_PLAIN[0]) || factor.gt(TOO_PLAIN[1])) return factorText(factor);
  }
}

/** Each is a step above the last, in a random order, so that no pair keeps its real rate. */
function drawRateFactors(dice: Dice, currencies: readonly string[]): Disguise["rateFactors"] {
  const codes = new Set(currencies.map((currency) => majorUnitOf(currency).code));
  let factor = new Decimal(1);
  return Object.fromEntries(
    dice.shuffled([...codes]).map((code) => {
      factor = factor.times(dice.between(...RATE_STEPS));
      return [code, factorText(factor)];
    }),
  );
}

/**
 * For real history, whose names say what a fund holds and nothing of the era. Every fund starts at
 * 100, so that the gap between two fees can be read off their prices.
 */
export function plainDisguise(instruments: readonly RealInstrument[]): Disguise {
  const masks = instruments.map(({ ticker, name, kind, price }): Mask => {
    const start = PLAIN_STARTS[INSTRUMENT_TRAITS[kind].inPoints ? "index" : "share"];
    // With fewer digits an index might start at 999.99.
    const priceFactor = new Decimal(start).div(price).toSignificantDigits(8).toString();
    return { realTicker: ticker, ticker, name, priceFactor, volumeFactor: "1" };
  });
  return { masks: masks.sort((a, b) => (a.ticker < b.ticker ? -1 : 1)), rateFactors: {} };
}

export function drawDisguise(
  dice: Dice,
  instruments: readonly RealInstrument[],
  gameCurrency: Currency,
): Disguise {
  const invent = nameInventor(dice, instruments);
  const shown = dice.shuffled(instruments.filter((instrument) => instrument.shown));
  const masks = shown.map(({ ticker, kind, price, usualVolume }): Mask => ({
    ...invent(kind),
    realTicker: ticker,
    priceFactor: drawFactor(
      dice,
      price,
      INSTRUMENT_TRAITS[kind].inPoints ? INDEX_LEVELS : SHARE_PRICES,
    ),
    volumeFactor: drawFactor(dice, usualVolume ?? String(VOLUMES[0]), VOLUMES),
  }));
  return {
    masks: masks.sort((a, b) => (a.ticker < b.ticker ? -1 : 1)),
    rateFactors: drawRateFactors(dice, [gameCurrency, ...shown.map(({ currency }) => currency)]),
  };
}

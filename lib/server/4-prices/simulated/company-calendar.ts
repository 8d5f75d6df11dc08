import type { DecimalText } from "@/lib/domain/money/decimal";
import { INSTRUMENT_TRAITS } from "@/lib/domain/prices/instrument";
import type { Split } from "@/lib/domain/prices/prices";
import { noiseAddress, PURPOSE, uniformAt, type KeyedNoise } from "./keyed-noise";
import type { Recipe } from "./recipes";

const QUARTER_DAYS = 91;
/** The price is reviewed for a split this long after each dividend day, so the two never meet. */
const REVIEW_DAY = 45;
/** As multiples of the catalogue's level. */
const HIGH_PRICE = 2.5;
const LOW_PRICE = 0.125;
const SPLIT_SIZES = [10, 5, 4, 3, 2];
const REVERSE_SPLIT_SIZE = 10;
const PAST_SPLIT_SIZES = [2, 3, 4];
const PAST_SPLIT_CHANCE = 0.015;

export type ShareEvent =
  Pick<Split, "kind" | "newShares" | "oldShares"> | { kind: "DIVIDEND"; perShare: DecimalText };

/** Decides one instrument's splits and dividends. Ages are days since the world was created. */
export class CompanyCalendar {
  private readonly phase: number;

  constructor(
    private readonly recipe: Recipe,
    private readonly noise: KeyedNoise,
  ) {
    const draws = noise.draws(noiseAddress(PURPOSE.calendar, 0));
    this.phase = Math.floor(uniformAt(draws, 0) * QUARTER_DAYS);
  }

  /** What happens as a day begins, given the close before it. */
  eventAfterClose(age: number, close: number): ShareEvent | null {
    if (this.falls(age, 0)) return this.dividend(close);
    if (!this.falls(age, REVIEW_DAY)) return null;
    const multiple = close / this.recipe.level;
    if (multiple < LOW_PRICE) return { kind: "SPLIT", newShares: 1, oldShares: REVERSE_SPLIT_SIZE };
    return multiple < HIGH_PRICE ? null : split(SPLIT_SIZES.find((size) => size <= multiple));
  }

  /**
   * What happened as a day began, given the price that it left. History is made backwards from
   * the catalogue's level, so a split is put in by chance, where the price before it would be high.
   */
  eventBeforeStart(age: number, start: number): ShareEvent | null {
    if (this.falls(age, 0)) return this.dividend(start);
    if (!this.falls(age, REVIEW_DAY)) return null;
    const multiple = start / this.recipe.level;
    const chance = uniformAt(this.noise.draws(noiseAddress(PURPOSE.pastSplit, age)), 0);
    if (chance > PAST_SPLIT_CHANCE || multiple > HIGH_PRICE / 2) return null;
    return split(PAST_SPLIT_SIZES.find((size) => size * multiple >= HIGH_PRICE));
  }

  private falls(age: number, dayOfQuarter: number): boolean {
    const { kind } = this.recipe;
    const hasShares = kind !== "CURRENCY" && INSTRUMENT_TRAITS[kind].hasShares;
    return hasShares && (age - this.phase - dayOfQuarter) % QUARTER_DAYS === 0;
  }

  private dividend(price: number): ShareEvent | null {
    const perShare = ((price * this.recipe.yieldPerYear) / 4).toFixed(this.recipe.places);
    return Number(perShare) > 0 ? { kind: "DIVIDEND", perShare } : null;
  }
}

function split(newShares: number | undefined): ShareEvent | null {
  return newShares ? { kind: "SPLIT", newShares, oldShares: 1 } : null;
}

export function priceAfter(event: ShareEvent, price: number): number {
  return event.kind === "SPLIT"
    ? (price * event.oldShares) / event.newShares
    : price - Number(event.perShare);
}

export function priceBefore(event: ShareEvent, price: number): number {
  return event.kind === "SPLIT"
    ? (price * event.newShares) / event.oldShares
    : price + Number(event.perShare);
}

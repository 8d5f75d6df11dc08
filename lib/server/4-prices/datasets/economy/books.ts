import { clamp } from "./chance";
import type { Character } from "./characters";
import type { Climate } from "./climate";
import { PREMIUM } from "./stock-market";

/** How many years of usual earnings a company is worth, and what raises or lowers that. */
const MULTIPLE = { usual: 18, growth: 0.045, leverage: 0.5, realYield: 0.02 };
const WORTH_OF = { growth: 3, leverage: -0.18, realYield: -2.5 };
const REAL_SHORT_RATE = 0.008;
/** The shares of a surprise in value that show in the margin and the outlook. Revenue takes the rest. */
const SHOWS_IN = { margin: 0.3, outlook: 0.3 };
/** What is left after a quarter of each departure from the usual. */
const LEFT = { margin: 0.95, momentum: 0.92, strain: 0.78, leverage: 0.9 };
const STRAIN = { bySurprise: 1.7, byRecession: -0.17 };

/** The state behind a company's reports. */
export interface Books {
  /** The share of revenue that it would earn with no strain. */
  margin: number;
  momentum: number;
  /** A passing departure from usual earnings: at −1 there are none. It costs no value. */
  strain: number;
  /** Debt in years of revenue. */
  leverage: number;
}

export interface Quarter {
  revenue: number;
  earnings: number;
  usualEarnings: number;
  debt: number;
  outlook: number;
}

export function firstBooks({ margin, momentum, leverage }: Character): Books {
  return { margin, momentum, leverage, strain: 0 };
}

/** `surprise` is the log of what news did to the company's value in the quarter. */
export function booksAfter(
  books: Books,
  character: Character,
  surprise: number,
  recession: boolean,
): Books {
  const towards = (usual: number, value: number, left: number): number =>
    usual * (value / usual) ** left;
  const pressure = STRAIN.bySurprise * surprise + (recession ? STRAIN.byRecession : 0);
  const strain = LEFT.strain * books.strain + character.fragility * pressure;
  // A company in trouble borrows to keep going.
  const borrowing = -0.4 * surprise + 0.08 * Math.max(0, -strain - 0.5);
  return {
    margin:
      towards(character.margin, books.margin, LEFT.margin) * Math.exp(SHOWS_IN.margin * surprise),
    momentum: LEFT.momentum * books.momentum + (SHOWS_IN.outlook * surprise) / WORTH_OF.growth,
    strain,
    leverage: towards(character.leverage, books.leverage, LEFT.leverage) * Math.exp(borrowing),
  };
}

/** The part of the multiple that the bond market sets. */
export function rateFactor({ tenYearYield, inflation }: Climate): number {
  // Lenders look through most of a burst of inflation.
  const realYield = tenYearYield - (0.015 + 0.5 * inflation);
  return Math.exp(WORTH_OF.realYield * (realYield - MULTIPLE.realYield));
}

/** The quarter's figures that make a company worth `value`. */
export function quarterOf(
  books: Books,
  character: Character,
  value: number,
  climate: Climate,
): Quarter {
  // What holders require, and are not paid out, must come as growth.
  const required = REAL_SHORT_RATE + character.sensitivity * PREMIUM;
  const growth = required - character.payout / MULTIPLE.usual + books.momentum;
  const premium =
    WORTH_OF.growth * (growth - MULTIPLE.growth) +
    WORTH_OF.leverage * (Math.min(books.leverage, 4) - MULTIPLE.leverage);
  const usualEarnings = value / (MULTIPLE.usual * Math.exp(premium) * rateFactor(climate)) / 4;
  const revenue = usualEarnings / books.margin;
  // Good times add less than bad times take.
  const swing = clamp(books.strain > 0 ? 0.35 * books.strain : books.strain, -4, 0.6);
  return {
    revenue,
    usualEarnings,
    earnings: usualEarnings * (1 + swing),
    debt: 4 * revenue * books.leverage,
    outlook: growth + climate.inflation,
  };
}

import type { Trade } from "@/lib/domain/economy/trade";
import type { CompanyEnd } from "@/lib/domain/prices/prices";
import { Dice } from "../../invented/dice";
import type { Report } from "@/lib/domain/economy/facts";
import { firstBooks, type Books } from "./books";
import { roundTo } from "./chance";
import { drawCharacter, type Character } from "./characters";
import type { Identity } from "./identities";
import { Track } from "./track";

/** How far prices are from fair values at the start: the spread that noise and fading keep up. */
const FIRST_MISPRICING = 0.17;

/** A company as the generator moves it on. */
export interface Company {
  readonly trade: Trade;
  readonly born: Character;
  readonly dice: Dice;
  readonly track: Track;
  /** How far through each quarter it reports. */
  readonly reportsAt: number;
  readonly reports: Report[];
  character: Character;
  books: Books;
  shares: number;
  /** The latest close, in whole cents. */
  price: number;
  /** What all its shares are worth. */
  value: number;
  /** The log of what news has done to its value since its last report. */
  surprise: number;
  /** For a share and a quarter, as last declared. */
  dividend: number;
  /** Until the declared dividend comes off the price. Below 1 once it has. */
  stepsToExDate: number;
  end: CompanyEnd | null;
}

export function sizeOf({ price, shares }: Company): number {
  return price * shares;
}

/** `usualSize` is what a middling company is worth at the time. */
export function foundCompany(
  secret: Buffer,
  { trade, ...named }: Identity,
  usualSize: number,
): Company {
  const dice = new Dice(secret, `company ${named.ticker}`);
  const character = drawCharacter(dice, trade);
  const price = roundTo(18 * Math.exp(dice.between(0, 2.4)), 2);
  const shares = Number(((usualSize * Math.exp(dice.between(-1.3, 1.3))) / price).toPrecision(3));
  return {
    trade,
    born: character,
    character,
    dice,
    track: new Track(named),
    reportsAt: dice.between(0.12, 0.85),
    reports: [],
    books: firstBooks(character),
    shares,
    price,
    value: price * shares * Math.exp(FIRST_MISPRICING * dice.normal()),
    surprise: 0,
    dividend: 0,
    stepsToExDate: 0,
    end: null,
  };
}

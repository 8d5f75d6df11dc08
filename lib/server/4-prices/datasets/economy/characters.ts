import type { Trade } from "@/lib/domain/economy/trade";
import type { Dice } from "../../invented/dice";
import { happens, oneOf } from "./chance";

/** What sets a company apart. None of it is published, but all of it shows in the figures. */
export interface Character {
  /** How strongly it moves with the market. */
  sensitivity: number;
  /** How large its own news and noise are, beside 1 for a quiet company. */
  temper: number;
  /** The share of revenue that is earned in a usual year. */
  margin: number;
  /** The share of usual earnings that is paid out. */
  payout: number;
  /** Its usual debt, in years of revenue. */
  leverage: number;
  /** How hard a recession or bad news hits its earnings. */
  fragility: number;
  /** Growth a year above the usual when it lists, which fades. */
  momentum: number;
}

type Row = readonly [number, number, number, number, number, number, number];

/** In the order of `Character`'s fields. */
const ROWS = {
  STEADY_PAYER: [0.66, 1.05, 0.13, 0.68, 0.4, 0.35, -0.01],
  ALL_ROUNDER: [0.95, 1.1, 0.11, 0.4, 0.3, 0.7, 0],
  FAST_GROWER: [1.3, 1.45, 0.12, 0, 0.1, 0.9, 0.16],
  CYCLICAL: [1.3, 1.2, 0.08, 0.42, 0.55, 2, -0.02],
  INDEBTED: [1.2, 1.45, 0.07, 0.3, 1.55, 3.2, -0.02],
} as const satisfies Record<string, Row>;
type Kind = keyof typeof ROWS;

const TRADES: Readonly<Record<Kind, readonly Trade[]>> = {
  STEADY_PAYER: ["BAKERIES", "DRINKS", "SOAPS", "WATER", "POWER", "INSURANCE", "MEDICINES", "GAS"],
  ALL_ROUNDER: [
    "MUSIC",
    "SNEAKERS",
    "PETFOOD",
    "CLINICS",
    "DENTAL",
    "PARCELS",
    "PAINTS",
    "PACKAGING",
    "GADGETS",
    "RAILWAYS",
  ],
  FAST_GROWER: ["SOFTWARE", "ROBOTICS", "SECURITY", "GAMES", "SOLAR", "PAYMENTS", "BIOTECH"],
  CYCLICAL: ["CHIPS", "BICYCLES", "CARS", "OIL", "BANK", "MACHINES", "MINING", "HOMES", "STUDIOS"],
  INDEBTED: ["TELECOM", "HOTELS", "PARKS", "LEASING", "AIRSHIPS", "TOWERS"],
};
const KINDS = Object.keys(ROWS) as Kind[];

/** So that knowing one world's companies does not spare reading the next one's figures. */
const SHARE_OUT_OF_TYPE = 0.2;

export function drawCharacter(dice: Dice, trade: Trade): Character {
  const typical = KINDS.find((kind) => TRADES[kind].includes(trade));
  const kind = !typical || happens(dice, SHARE_OUT_OF_TYPE) ? oneOf(dice, KINDS) : typical;
  const [sensitivity, temper, margin, payout, leverage, fragility, momentum] = ROWS[kind];
  const about = (value: number, spread: number): number =>
    value * dice.between(1 - spread, 1 + spread);
  return {
    sensitivity: about(sensitivity, 0.15),
    temper: about(temper, 0.1),
    margin: about(margin, 0.4),
    payout: about(payout, 0.2),
    leverage: about(leverage, 0.35),
    fragility: about(fragility, 0.2),
    momentum: about(momentum, 0.5),
  };
}

/** At this share of the market a company has no room left to grow. */
const MATURE = { weight: 0.09, sensitivity: 0.6, payout: 1, yearsToBecome: 4 };

/**
 * A giant turns into a steady payer, and a company that shrinks turns back. This keeps the
 * index from becoming one company.
 */
export function matured(
  character: Character,
  born: Character,
  weight: number,
  years: number,
): Character {
  const maturity = Math.min(1, weight / MATURE.weight) ** 2;
  const moved = (trait: "sensitivity" | "payout"): number => {
    const target = born[trait] + maturity * (MATURE[trait] - born[trait]);
    return character[trait] + ((target - character[trait]) * years) / MATURE.yearsToBecome;
  };
  return { ...character, sensitivity: moved("sensitivity"), payout: moved("payout") };
}

import type { NewsKind } from "@/lib/domain/economy/news";
import type { CompanyEnd } from "@/lib/domain/prices/prices";
import type { Dice } from "../../invented/dice";
import { fairFactor, happens, oneOf, sizeFrom } from "./chance";
import type { Company } from "./company";
import { yearsEarnings } from "./reports";

// Every shock is a factor with a mean of 1, so that no news can be traded on once it is out.

const EVENTS: readonly (readonly [good: NewsKind, bad: NewsKind])[] = [
  ["LAUNCH_HIT", "LAUNCH_FLOP"],
  ["BREAKTHROUGH", "RECALL"],
  ["LAWSUIT_WON", "LAWSUIT_LOST"],
  ["CONTRACT_WON", "CONTRACT_LOST"],
  ["CRAZE", "BLUNDER"],
];
const COMPANY_EVENT = { perYear: 3, least: 0.03, meanBeyond: 0.022, most: 0.35 };
const INDUSTRY_EVENT = { perYear: 3, least: 0.018, meanBeyond: 0.01, most: 0.1 };
const REPORT_DEVIATION = 0.045;

/** Debt in years of revenue. */
const HEAVY_DEBT = 1;
/** The chance in a year. With heavy debt and losses it is that for each year of revenue owed. */
const BANKRUPTCY = { sound: 0.0002, debtOrLoss: 0.003, debtAndLoss: 0.075, leaves: 0.03 };
const TAKEOVER = { perYear: 0.009, premium: [0.25, 0.45], largestWeight: 0.05 } as const;

export interface Shock {
  factor: number;
  cause: NewsKind | "REPORT" | null;
}

function eventFactor(dice: Dice, sizes: typeof COMPANY_EVENT, temper: number): number {
  const size = Math.min(temper * sizeFrom(dice, sizes.least, sizes.meanBeyond), sizes.most);
  return happens(dice, 0.5) ? 1 + size : 1 - size;
}

export function industryShock(dice: Dice, stepYears: number): number {
  return happens(dice, INDUSTRY_EVENT.perYear * stepYears)
    ? eventFactor(dice, INDUSTRY_EVENT, 1)
    : 1;
}

export function companyShock(
  { dice }: Company,
  temper: number,
  stepYears: number,
  reports: boolean,
): Shock {
  if (reports) return { factor: fairFactor(dice, REPORT_DEVIATION * temper), cause: "REPORT" };
  if (!happens(dice, COMPANY_EVENT.perYear * stepYears)) return { factor: 1, cause: null };
  const factor = eventFactor(dice, COMPANY_EVENT, temper);
  return { factor, cause: oneOf(dice, EVENTS)[factor > 1 ? 0 : 1] };
}

/** Heavy debt and a year of losses, both of which its reports show. */
export function isEndangered(company: Company): boolean {
  return company.books.leverage > HEAVY_DEBT && yearsEarnings(company) < 0;
}

function bankruptcyRate(company: Company): number {
  const { leverage } = company.books;
  if (isEndangered(company)) return BANKRUPTCY.debtAndLoss * Math.min(leverage, 4);
  return leverage > HEAVY_DEBT || yearsEarnings(company) < 0
    ? BANKRUPTCY.debtOrLoss
    : BANKRUPTCY.sound;
}

/** A company that lives on gains what its holders risked, and loses what they hoped for. */
export function fateOf(
  company: Company,
  weight: number,
  stepYears: number,
): { factor: number; end: CompanyEnd | null } {
  const { dice } = company;
  const ruin = bankruptcyRate(company) * stepYears;
  if (happens(dice, ruin)) return { factor: BANKRUPTCY.leaves, end: "BANKRUPTCY" };
  const survival = (1 - ruin * BANKRUPTCY.leaves) / (1 - ruin);
  const bid = weight < TAKEOVER.largestWeight ? TAKEOVER.perYear * stepYears : 0;
  const [least, most] = TAKEOVER.premium;
  const fair = survival / (1 + (bid * (least + most)) / 2);
  if (happens(dice, bid))
    return { factor: fair * (1 + dice.between(least, most)), end: "TAKEOVER" };
  return { factor: fair, end: null };
}

import { INDUSTRY_OF_TRADE } from "@/lib/domain/economy/trade";
import { INDUSTRIES, type IndustryId } from "@/lib/domain/prices/instrument";
import { rateFactor } from "./books";
import type { Calendar } from "./calendar";
import { fairFactor, sumOf } from "./chance";
import { matured } from "./characters";
import type { Climate } from "./climate";
import { closeStep } from "./close-step";
import type { Company } from "./company";
import { prospectsOf, type Prospect } from "./prospects";
import { reportsOn } from "./reports";
import { companyShock, fateOf, industryShock, type Shock } from "./shocks";
import { PREMIUM } from "./stock-market";
import type { World } from "./world";

/** Volatilities a year of what moves prices and no values, and so makes the mispricing. The last is about what the others' noise passes on. */
const NOISE = { company: 0.125, industry: 0.06, others: 0.03 };
/** The share of the market's mood that turns out true in a year: earnings follow a boom or a crash. */
const MOOD_COMING_TRUE = 0.6;
/** No step takes more than this, as a factor, so that a price stays above zero. */
const LEAST_FACTOR = 0.01;

interface IndustryMove {
  news: number;
  noise: number;
}

interface Outcome extends Prospect {
  shock: Shock;
  /** What all news does to its price and its value alike. */
  jump: number;
  factor: number;
}

function moveIndustries({ dice, calendar, newsroom }: World): Map<IndustryId, IndustryMove> {
  return new Map(
    INDUSTRIES.map((industryId) => {
      const news = industryShock(dice, calendar.stepYears);
      const kind = news > 1 ? "INDUSTRY_UP" : "INDUSTRY_DOWN";
      if (news !== 1) newsroom.report({ kind, industryId, weight: 200 * Math.abs(news - 1) });
      return [
        industryId,
        { news, noise: fairFactor(dice, NOISE.industry * Math.sqrt(calendar.stepYears)) },
      ];
    }),
  );
}

function drawOutcome(
  prospect: Prospect,
  { period, stepYears }: Calendar,
  climate: Climate,
  industry: IndustryMove = { news: 1, noise: 1 },
): Outcome {
  const { company, weight, sensitivity, edge } = prospect;
  const { temper } = company.character;
  // All forty are there when play begins.
  const fate = climate.played ? fateOf(company, weight, stepYears) : { factor: 1, end: null };
  company.end = fate.end;
  const reports = reportsOn(company, climate, period);
  const shock = fate.end
    ? { factor: 1, cause: null }
    : companyShock(company, temper, stepYears, reports);
  const jump = fate.factor * shock.factor * industry.news;
  const noise =
    industry.noise * fairFactor(company.dice, NOISE.company * Math.sqrt(temper * stepYears));
  const expected = 1 + climate.interest + sensitivity * climate.excess + edge * stepYears;
  company.surprise += Math.log(shock.factor * industry.news);
  return { ...prospect, shock, jump, factor: expected * jump * noise };
}

/** What was known of a company before a step, and what its news then did to its price. */
export interface Moved extends Prospect {
  jump: number;
}

/**
 * The standard deviation of the step of some companies of one industry, held by size, without their news.
 * Their noise counts for less the more of the market they are, since the market's return is fixed.
 */
export function deviationOf(
  held: readonly Prospect[],
  { deviation }: Climate,
  stepYears: number,
): number {
  const size = sumOf(held, ({ weight }) => weight);
  const sensitivity = sumOf(held, (one) => one.weight * one.sensitivity) / size;
  const own = sumOf(held, ({ weight, company }) => (weight / size) ** 2 * company.character.temper);
  const noise = (own * NOISE.company ** 2 + NOISE.industry ** 2 + NOISE.others ** 2) * stepYears;
  return Math.hypot(sensitivity * deviation, (1 - size) * Math.sqrt(noise));
}

/** Moves every company on by a step. */
export function moveCompanies(
  world: World,
  companies: readonly Company[],
  before: Climate,
  climate: Climate,
): Moved[] {
  const { stepYears } = world.calendar;
  const { prospects, mood } = prospectsOf(companies);
  const industries = moveIndustries(world);
  const outcomes = prospects.map((prospect) =>
    drawOutcome(
      prospect,
      world.calendar,
      climate,
      industries.get(INDUSTRY_OF_TRADE[prospect.company.trade]),
    ),
  );
  // The market's return is drawn first, so what its members gain on it the others must lose.
  const shortfall =
    1 +
    climate.interest +
    climate.excess -
    sumOf(outcomes, ({ weight, factor }) => weight * factor);
  const byOthersNews = 2 - sumOf(outcomes, ({ weight, jump }) => weight * jump);
  const byRates = rateFactor(climate) / rateFactor(before);
  return outcomes.map((outcome) => {
    const { company, weight, sensitivity, catchUp, shock, jump, factor } = outcome;
    const deviation = deviationOf([outcome], climate, stepYears);
    if (shock.cause === "REPORT")
      company.character = matured(company.character, company.born, weight, 1 / 4);
    const drift = (sensitivity * (PREMIUM + MOOD_COMING_TRUE * mood) + catchUp) * stepYears;
    company.value *= (1 + climate.interest + drift) * jump * byRates;
    closeStep(world, company, climate, {
      shock,
      jump: jump * byOthersNews,
      deviation,
      factor: Math.max(factor + shortfall, LEAST_FACTOR),
    });
    return { ...outcome, jump: jump * byOthersNews };
  });
}

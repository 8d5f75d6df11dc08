import type { SplitRatio } from "@/lib/domain/prices/split-ratio";
import { happens, roundTo } from "./chance";
import type { Climate } from "./climate";
import type { Company } from "./company";
import { drawBar, inCents } from "./draw-bar";
import type { Story } from "./newsroom";
import { headlinesOf } from "./report-news";
import { publishReport } from "./reports";
import { isEndangered, type Shock } from "./shocks";
import type { World } from "./world";

const SPLIT = { above: 220, to: 75, perYear: 1.2 };
/** Below this a cent is too coarse a step. */
const REVERSE_SPLIT = { below: 4, oldShares: 10 };
/** A dividend is not paid out of a price that has collapsed since it was declared. */
const MOST_DIVIDEND_OF_PRICE = 0.5;
const DAILY_TURNOVER = 0.003;
/** A company's news that moves its price by this much in a day is big. */
const BIG_MOVE = 0.16;

export interface Move {
  shock: Shock;
  jump: number;
  /** Of all but the jump. */
  deviation: number;
  /** What a holder's wealth is multiplied by. */
  factor: number;
}

/** Never between a report and its ex-date, so that a dividend is paid as it was declared. */
function drawSplit({ calendar }: World, company: Company, { shock }: Move): SplitRatio | null {
  const { price, dice } = company;
  if (company.stepsToExDate > 0 || shock.cause === "REPORT" || company.end) return null;
  if (price < REVERSE_SPLIT.below) return { newShares: 1, oldShares: REVERSE_SPLIT.oldShares };
  if (price < SPLIT.above || !happens(dice, SPLIT.perYear * calendar.stepYears)) return null;
  return { newShares: Math.round(price / SPLIT.to), oldShares: 1 };
}

function applySplit(
  { newsroom }: World,
  company: Company,
  { newShares, oldShares }: SplitRatio,
): void {
  company.shares = Math.round((company.shares * newShares) / oldShares);
  company.price *= oldShares / newShares;
  company.dividend *= oldShares / newShares;
  const kind = newShares > oldShares ? "SPLIT" : "REVERSE_SPLIT";
  newsroom.report({ kind, ticker: company.track.ticker, figure: newShares * oldShares, weight: 5 });
}

function storiesOf(
  { calendar }: World,
  company: Company,
  climate: Climate,
  { shock }: Move,
): Story[] {
  const size = Math.abs(shock.factor - 1);
  const weight = 100 * size;
  // A month has many large moves, and a class cannot stop for each.
  const big = calendar.period === "DAY" && size >= BIG_MOVE;
  if (company.end) return [{ kind: company.end, figure: company.price, weight: 60, big: true }];
  if (shock.cause !== "REPORT") return shock.cause ? [{ kind: shock.cause, weight, big }] : [];
  const [before, wasEndangered] = [company.reports.at(-1), isEndangered(company)];
  const { quarter } = climate;
  const report = publishReport(company, climate, calendar.period, {
    quarter,
    value: company.value,
    jump: shock.factor,
  });
  return headlinesOf(report, before ?? report, isEndangered(company) && !wasEndangered).map(
    (headline, at) => ({
      ...headline,
      weight: headline.kind === "DEBT_WARNING" ? weight + 10 : weight / (1 + at),
      big: big && at === 0,
    }),
  );
}

/** Turns a company's move into its bar, its dividend or split, its report and its headlines. */
export function closeStep(world: World, company: Company, climate: Climate, move: Move): void {
  const { track } = company;
  const split = drawSplit(world, company, move);
  if (split) applySplit(world, company, split);
  const withDividend = company.price * move.factor;
  const isDue = company.stepsToExDate-- === 1 && company.end !== "BANKRUPTCY";
  const dividend =
    isDue && company.dividend < MOST_DIVIDEND_OF_PRICE * withDividend ? company.dividend : 0;
  const from = inCents(company.price * move.jump - dividend);
  company.price = inCents(withDividend - dividend);
  company.value -= Math.min(dividend * company.shares, company.value / 2);
  const bar = drawBar(company.dice, {
    from,
    close: company.price,
    jump: move.jump,
    deviation: move.deviation,
    stepYears: world.calendar.stepYears,
    dailyVolume: DAILY_TURNOVER * company.shares,
  });
  track.bars.push({ day: climate.day, ...bar, dividend, split });
  track.hindsight.fairValues.push(roundTo(company.value / company.shares, 2));
  for (const story of storiesOf(world, company, climate, move))
    world.newsroom.report({ ...story, ticker: track.ticker });
}

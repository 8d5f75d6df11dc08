import { groupBy } from "../lists/group-by";

/** What always saying 50% scores, whatever happens. */
export const COIN_BRIER = 0.25;
/** With fewer decided questions, a score says more of luck than of judgement. */
export const FEW_QUESTIONS = 10;
/** 0%, 10% … 100%. */
export const SPREAD_STEPS = Array.from({ length: 11 }, (_, step) => 10 * step);

/** The highest answer of each band: surely not, rather not, unsure, rather yes, surely. */
const BAND_TOPS = [14, 34, 65, 85, 100];
/** Of a 90% interval. */
const Z = 1.645;

export interface JudgedAnswer {
  questionId: string;
  probabilityPercent: number;
  outcome: boolean;
}

export interface CalibrationBand {
  answerCount: number;
  questionCount: number;
  saidPercent: number;
  happenedPercent: number;
  lowPercent: number;
  highPercent: number;
}

function mean(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0) / values.length;
}

export function questionCountOf(answers: readonly JudgedAnswer[]): number {
  return new Set(answers.map(({ questionId }) => questionId)).size;
}

/** The mean squared miss: 0 is perfect, and 1 is sure and wrong each time. */
export function brierOf(answers: readonly Omit<JudgedAnswer, "questionId">[]): number {
  const misses = answers.map((one) => (one.outcome ? 100 : 0) - one.probabilityPercent);
  return mean(misses.map((miss) => miss ** 2)) / 100 ** 2;
}

/** The score of one who gave the mean of the answers to each question. */
export function crowdBrierOf(answers: readonly JudgedAnswer[]): number {
  const byQuestion = [...groupBy(answers, ({ questionId }) => questionId).values()];
  return brierOf(
    byQuestion.map((given) => ({
      probabilityPercent: mean(given.map(({ probabilityPercent }) => probabilityPercent)),
      outcome: given.some(({ outcome }) => outcome),
    })),
  );
}

/** Wilson's interval for a share seen in `count` trials. */
function plausibleShares(share: number, count: number): [low: number, high: number] {
  const weight = Z ** 2 / count;
  const reach = Math.sqrt(weight * share * (1 - share) + weight ** 2 / 4);
  return [(share + weight / 2 - reach) / (1 + weight), (share + weight / 2 + reach) / (1 + weight)];
}

/** Thirty answers to one question share its luck, so a band's range rests on its questions. */
export function calibrationOf(answers: readonly JudgedAnswer[]): CalibrationBand[] {
  const bands = groupBy(answers, ({ probabilityPercent }) =>
    BAND_TOPS.findIndex((top) => probabilityPercent <= top),
  );
  return [...bands]
    .sort(([a], [b]) => a - b)
    .map(([, given]) => {
      const share = mean(given.map(({ outcome }) => Number(outcome)));
      const questionCount = questionCountOf(given);
      const [low, high] = plausibleShares(share, questionCount);
      return {
        answerCount: given.length,
        questionCount,
        saidPercent: Math.round(mean(given.map(({ probabilityPercent }) => probabilityPercent))),
        happenedPercent: Math.round(100 * share),
        lowPercent: Math.round(100 * Math.max(low, 0)),
        highPercent: Math.round(100 * high),
      };
    });
}

/** How many answers lie nearest to each of `SPREAD_STEPS`. There must be one at least. */
export function spreadOf(percents: readonly number[]): { counts: number[]; meanPercent: number } {
  return {
    counts: SPREAD_STEPS.map(
      (step) => percents.filter((percent) => 10 * Math.round(percent / 10) === step).length,
    ),
    meanPercent: Math.round(mean(percents)),
  };
}

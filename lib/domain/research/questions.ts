import type { FigureName, Figures } from "./figures";

interface Condition {
  figure: FigureName;
  is: "AT_LEAST" | "AT_MOST";
  bound: number;
}

const atLeast = (figure: FigureName, bound: number): Condition => ({
  figure,
  is: "AT_LEAST",
  bound,
});
const atMost = (figure: FigureName, bound: number): Condition => ({ figure, is: "AT_MOST", bound });

/** The screener's ready questions. An answer is best ranked by its first condition. */
export const QUESTIONS = {
  CHEAP: [atMost("priceEarnings", 18)],
  STEADY_PAYERS: [atLeast("dividendYieldPercent", 2), atMost("volatilityPercent", 30)],
  GROWING: [atLeast("revenueGrowthPercent", 15)],
  MUCH_DEBT: [atLeast("debtToRevenuePercent", 100)],
  RISEN: [atLeast("yearReturnPercent", 20)],
  FALLEN: [atMost("yearReturnPercent", -10)],
  CALM: [atMost("volatilityPercent", 20)],
  WILD: [atLeast("volatilityPercent", 35)],
} satisfies Record<string, [Condition, ...Condition[]]>;

export type Question = keyof typeof QUESTIONS;
export const QUESTION_NAMES = Object.keys(QUESTIONS) as Question[];

/** An unknown figure meets no condition. */
export function answersTo(question: Question, figures: Figures): boolean {
  return QUESTIONS[question].every(({ figure, is, bound }) => {
    const value = Number(figures[figure] ?? NaN);
    return is === "AT_LEAST" ? value >= bound : value <= bound;
  });
}

export function questionsFrom(known: readonly FigureName[]): Question[] {
  return QUESTION_NAMES.filter((question) =>
    QUESTIONS[question].every(({ figure }) => known.includes(figure)),
  );
}

/** As the API spells it. */
export function sortFor(question: Question): string {
  const [{ figure, is }] = QUESTIONS[question];
  return `${figure},${is === "AT_LEAST" ? "desc" : "asc"}`;
}

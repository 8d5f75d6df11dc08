export const HOLDING_KINDS = [
  "HOLD_POSITIONS",
  "HOLD_INDUSTRIES",
  "KEEP_BELOW_SHARE",
  "HOLD_FUND",
  "HOLD_BONDS",
] as const;
/** Those that the ledger and the orders answer. None looks at a price, so none can reward return. */
export const CHECKED_KINDS = [
  ...HOLDING_KINDS,
  "STAY_INVESTED",
  "USE_LIMIT_ORDER",
  "USE_STOP_ORDER",
  "SET_PLAN",
  "GIVE_REASONS",
] as const;
export const QUESTION_KINDS = ["WRITTEN", "MULTIPLE_CHOICE"] as const;
export const TASK_KINDS = [...CHECKED_KINDS, ...QUESTION_KINDS] as const;
export type TaskKind = (typeof TASK_KINDS)[number];

export type HoldingTerms =
  | { kind: "HOLD_POSITIONS" | "HOLD_INDUSTRIES"; count: number }
  | { kind: "KEEP_BELOW_SHARE"; percent: number }
  | { kind: "HOLD_FUND" | "HOLD_BONDS" };

export type CheckedTerms =
  | HoldingTerms
  | { kind: "STAY_INVESTED"; percent: number; days: number }
  | { kind: "USE_LIMIT_ORDER" | "USE_STOP_ORDER" | "SET_PLAN" }
  | { kind: "GIVE_REASONS"; count: number; length: number };

export type QuestionTerms =
  | { kind: "WRITTEN"; question: string; markingNotes?: string }
  | {
      kind: "MULTIPLE_CHOICE";
      question: string;
      options: string[];
      correctOption: number;
      explanation?: string;
    };

export type Task<Terms = CheckedTerms | QuestionTerms> = Terms & { id: string; points: number };

export const TERM_NAMES = [
  "count",
  "percent",
  "days",
  "length",
  "question",
  "markingNotes",
  "options",
  "correctOption",
  "explanation",
] as const;
export type TermName = (typeof TERM_NAMES)[number];

/** The terms that each kind takes. */
export const TERMS_OF: Readonly<
  Record<TaskKind, Partial<Record<TermName, "required" | "optional">>>
> = {
  HOLD_POSITIONS: { count: "required" },
  HOLD_INDUSTRIES: { count: "required" },
  KEEP_BELOW_SHARE: { percent: "required" },
  HOLD_FUND: {},
  HOLD_BONDS: {},
  STAY_INVESTED: { percent: "required", days: "required" },
  USE_LIMIT_ORDER: {},
  USE_STOP_ORDER: {},
  SET_PLAN: {},
  GIVE_REASONS: { count: "required", length: "required" },
  WRITTEN: { question: "required", markingNotes: "optional" },
  MULTIPLE_CHOICE: {
    question: "required",
    options: "required",
    correctOption: "required",
    explanation: "optional",
  },
};

export function isQuestion(task: Task): task is Task<QuestionTerms> {
  return task.kind === "WRITTEN" || task.kind === "MULTIPLE_CHOICE";
}

export function isChecked(task: Task): task is Task<CheckedTerms> {
  return !isQuestion(task);
}

import * as z from "zod";

export interface Tally {
  passed: number;
  failed: number;
  skipped: number;
}

export const NO_TESTS: Tally = { passed: 0, failed: 0, skipped: 0 };

/** Reads Vitest's JSON report. */
export const vitestTally = z
  .object({ numTotalTests: z.number(), numPassedTests: z.number(), numFailedTests: z.number() })
  .transform((report): Tally => ({
    passed: report.numPassedTests,
    failed: report.numFailedTests,
    skipped: report.numTotalTests - report.numPassedTests - report.numFailedTests,
  }));

/** Reads Playwright's JSON report. */
export const playwrightTally = z
  .object({
    stats: z.object({ expected: z.number(), unexpected: z.number(), skipped: z.number() }),
  })
  .transform(({ stats }): Tally => ({
    passed: stats.expected,
    failed: stats.unexpected,
    skipped: stats.skipped,
  }));

export interface StageResult {
  name: string;
  ok: boolean;
  tests: Tally;
}

/** The closing lines. A stage that fails with no failed test, such as ESLint, counts as one. */
export function summarize(stages: readonly StageResult[]): string {
  const sum = (count: (stage: StageResult) => number): number =>
    stages.reduce((total, stage) => total + count(stage), 0);
  const passed = sum(({ tests }) => tests.passed);
  const failed = sum(({ ok, tests }) => Math.max(tests.failed, ok ? 0 : 1));
  const skipped = sum(({ tests }) => tests.skipped);
  return [
    ...stages.map(({ name, ok }) => `${ok ? "ok    " : "FAILED"} ${name}`),
    `${passed} passed, ${failed} failed${skipped > 0 ? `, ${skipped} skipped` : ""}`,
  ].join("\n");
}

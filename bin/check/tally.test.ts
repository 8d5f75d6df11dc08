import { expect, it } from "vitest";
import { NO_TESTS, summarize } from "./tally";

const vitest = { name: "Vitest", ok: true, tests: { passed: 7, failed: 0, skipped: 0 } };

it("closes with the sum of the stages", () => {
  const playwright = { name: "Playwright", ok: false, tests: { passed: 2, failed: 3, skipped: 1 } };
  expect(summarize([vitest, playwright])).toMatch(/\n9 passed, 3 failed, 1 skipped$/);
  expect(summarize([vitest])).toMatch(/\n7 passed, 0 failed$/);
});

it("never reports no failure after a stage failed", () => {
  const lint = { name: "ESLint", ok: false, tests: NO_TESTS };
  expect(summarize([lint, vitest])).toBe("FAILED ESLint\nok     Vitest\n7 passed, 1 failed");
});

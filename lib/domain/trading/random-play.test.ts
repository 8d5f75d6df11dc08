// Slow: it plays thousands of games.
import { expect, test } from "vitest";
import { leapAndStep, playBoth, SEEDS, TIMEOUT_MS } from "@/test/model/play-both";
import { CREDIT_RULES_TO_EXERCISE, RULES_TO_EXERCISE } from "@/test/model/script";

/** Most games are short, since more worlds find more than longer play in one. */
const daysOf = (seed: number): number => (seed % 20 === 0 ? 60 : 12);

test(
  `the domain agrees with the model on ${SEEDS} seeds, which exercise every rule`,
  { timeout: TIMEOUT_MS },
  () => {
    const exercised = new Set(
      Array.from({ length: SEEDS }, (_, seed) => playBoth(`domain ${seed}`, daysOf(seed))).flat(),
    );
    expect(RULES_TO_EXERCISE.filter((rule) => !exercised.has(rule))).toEqual([]);
  },
);

const CREDIT_SEEDS = Array.from({ length: SEEDS / 5 }, (_, seed) => `credit floating ${seed}`);
const CREDIT_DAYS = 25;

test(
  `with interest and margin it agrees on ${CREDIT_SEEDS.length} more, which reach calls and busts`,
  { timeout: TIMEOUT_MS },
  () => {
    const exercised = new Set(CREDIT_SEEDS.flatMap((seed) => playBoth(seed, CREDIT_DAYS)));
    expect(CREDIT_RULES_TO_EXERCISE.filter((rule) => !exercised.has(rule))).toEqual([]);
  },
);

test("with interest and margin, one jump equals single steps", { timeout: TIMEOUT_MS }, () => {
  const reached = CREDIT_SEEDS.slice(0, SEEDS / 20).flatMap((seed) => leapAndStep(seed, 70, 5));
  expect(reached).toEqual(
    expect.arrayContaining([
      "interest paid after a month",
      "interest charged after a month",
      "called for a part",
      "MARGIN_CALL filled",
      "bust",
    ]),
  );
});

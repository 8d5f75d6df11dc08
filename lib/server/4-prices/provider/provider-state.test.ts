import { expect, test } from "vitest";
import { backOffMs } from "./provider-state";

test("the back-off doubles from a sixth of the polling period, and never passes 15 minutes", () => {
  expect([0, 1, 2, 3].map((failures) => backOffMs(failures, 30, 0))).toEqual([
    5_000, 10_000, 20_000, 40_000,
  ]);
  expect(backOffMs(1, 30, 1)).toBe(15_000);
  expect([0, 1].map((chance) => backOffMs(5_000, 30, chance))).toEqual([600_000, 900_000]);
});

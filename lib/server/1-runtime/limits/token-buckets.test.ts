import { expect, it } from "vitest";
import { TokenBuckets } from "./token-buckets";

it("allows a burst, then the steady rate, and saves up no more than the burst", () => {
  const buckets = new TokenBuckets(3, 10);
  const takeAt = (...times) => times.map((nowMs) => buckets.take("a", nowMs));
  expect(takeAt(0, 0, 0, 0, 40, 100, 100)).toEqual([0, 0, 0, 100, 60, 0, 100]);
  expect(buckets.take("b", 100)).toBe(0);
  expect(takeAt(9000, 9000, 9000, 9000)).toEqual([0, 0, 0, 100]);
});

import { expect, test } from "vitest";
import { feeTaken } from "./fund-fee";

test("each year's fee is taken from what the years before left", () => {
  // 150 from 10,000, then 147.75 from 9,850.
  expect(feeTaken("10000", "1.5", 2).toString()).toBe("297.75");
  // 0.985 ^ 30 = 0.63546
  expect(feeTaken("10000", "1.5", 30).toFixed(0)).toBe("3645");
});

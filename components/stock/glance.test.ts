import { expect, test } from "vitest";
import { againstExpected, againstIndustry } from "./glance";

test.each([
  ["priceEarnings", "17.90", "20.00", "BELOW"],
  ["priceEarnings", "21.90", "20.00", "NEAR"],
  ["outlookPercent", "-1.00", "-3.50", "ABOVE"],
  // Three times next to nothing is still little.
  ["debtToRevenuePercent", "9.00", "3.00", "NEAR"],
  ["debtToRevenuePercent", "230.00", "200.00", "NEAR"],
  ["debtToRevenuePercent", "250.00", "200.00", "ABOVE"],
] as const)("%s of %s against %s is %s", (name, value, typical, standing) => {
  expect(againstIndustry(name, value, typical)).toBe(standing);
});

test.each([
  ["103", "100", "NEAR"],
  ["95", "100", "BELOW"],
  ["-80", "-100", "ABOVE"],
  ["-1", "0", "BELOW"],
])("earnings of %s where %s was expected are %s", (earnings, expected, standing) => {
  expect(againstExpected({ earnings, expected: { earnings: expected } })).toBe(standing);
});

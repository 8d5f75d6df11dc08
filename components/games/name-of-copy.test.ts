import { expect, test } from "vitest";
import { nameOfCopy } from "./name-of-copy";

test.each([
  ["10B", ["10B"], "10B (2)"],
  ["10B", ["10B", "10B (2)", "10B (3)"], "10B (4)"],
  ["10B (2)", ["10B (2)"], "10B (3)"],
  ["The crash (2008)", [], "The crash (2008) (2)"],
  ["x".repeat(80), [], `${"x".repeat(76)} (2)`],
  [`${"x".repeat(75)}📈`, [], `${"x".repeat(75)} (2)`],
])("a copy of %s beside %j is called %s", (original, taken, name) => {
  expect(nameOfCopy(original, taken)).toBe(name);
});

import { expect, test } from "vitest";
import { bankOf, withComment, withLineToggled } from "./comment-bank";

const textsOf = (bank) => bank.map(({ text }) => text).join("");

test("it starts with the lines that were given most often", () => {
  expect(textsOf(bankOf(["x", "y\n z ", "", "z\n\ny", "z"]))).toBe("zyx");
});

test("a tenth line replaces the least recently used, and the others keep their keys", () => {
  const full = [..."123456789"].reduce(withComment, []);
  expect(textsOf(withComment(full, "x"))).toBe("x23456789");
  expect(textsOf(withComment(full, "x\n1"))).toBe("1x3456789");
});

test("a key adds its line to what was typed, and takes it out again", () => {
  expect(withLineToggled("", "Why?")).toBe("Why?");
  expect(withLineToggled("Good.\n", "Why?")).toBe("Good.\nWhy?");
  expect(withLineToggled("Good.\nWhy?", "Why?")).toBe("Good.");
});

import { expect, test } from "vitest";
import { readRequest } from "./read-request";

test.each([
  [["a.csv"], { kind: "bond" }, /^--kind: .*STOCK, FUND, INDEX/],
  [["a.csv"], { "date-order": "x" }, /^--date-order: /],
  [["a.csv"], { currency: "EUO" }, /^--currency: No currency has this code/],
  [["a.csv"], { dataset: "x".repeat(81) }, /^--dataset: .*80/],
  [["a.csv", "b.csv"], { ticker: "X" }, /for one file/],
  [[import.meta.dirname], {}, /holds no csv/],
])("%j with %j is refused", async (paths, options, message) => {
  const given = new Map(Object.entries({ dataset: "History", ...options }));
  await expect(readRequest(paths, given)).rejects.toThrow(message);
});

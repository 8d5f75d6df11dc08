import fc from "fast-check";
import { expect, test } from "vitest";
import { MAX_LINE_LENGTH } from "./limits";
import { isSplittable, splitRows } from "./split-rows";
import { parseRows, SEPARATORS } from "./text-table";

// "Aa" and "BB" have the same hash.
const PIECES = [
  ...SEPARATORS,
  "\n",
  "\r",
  "\r\n",
  " ",
  "\u00a0",
  "1",
  "1.5",
  "Aa",
  "BB",
  "é",
  "📈",
];

test("splitting gives the rows and line numbers that the CSV parser gives", async () => {
  const texts = fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 40, size: "max" });
  await fc.assert(
    fc.asyncProperty(texts, fc.constantFrom(...SEPARATORS), async (text, separator) => {
      expect(await splitRows(text, separator)).toEqual(await parseRows(text, separator));
    }),
    { seed: 1, numRuns: 500 },
  );
});

test("no row is lost or cut between slices", async () => {
  const rows = Array.from({ length: 20_000 }, (_, at) => ({ line: at + 1, cells: ["a", `${at}`] }));
  const text = rows.map(({ cells }) => cells.join()).join("\r\n");
  expect(await splitRows(text, ",")).toEqual(rows);
});

test.each([0, 1, 8_333, 8_334])(
  "a line that may be too long, after %i others, is parsed",
  (lines) => {
    const before = "a\n".repeat(lines);
    expect(isSplittable(before)).toBe(true);
    expect(isSplittable(before + "€".repeat(Math.floor(MAX_LINE_LENGTH / 3)))).toBe(false);
  },
);

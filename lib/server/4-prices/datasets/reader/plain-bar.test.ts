import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Decimal } from "@/lib/domain/money/decimal";
import { readPlainBar } from "./plain-bar";
import { readAnyBar } from "./price-rows";
import { RowWarnings } from "./warnings";

const at = (index: number): { index: number; name: string } => ({ index, name: "" });
const COLUMNS = { open: at(0), high: at(1), low: at(2), close: at(3), volume: at(4) };
const rowOf = (text: string): { line: number; cells: string[] } => ({
  line: 1,
  cells: text.split(" "),
});

describe("readPlainBar", () => {
  it("drops zeros after the point only", () => {
    expect(readPlainBar(rowOf("10.50 100 9.000001 20.00 300"), COLUMNS)).toEqual({
      open: "10.5",
      high: "100",
      low: "9.000001",
      close: "20",
      volume: "300",
    });
  });

  it.each([
    ["a close above the high", "2 3 1 3.000001 5"],
    ["an open below the low", "0.9 3 1 2 5"],
    ["a zero", "2 3 0 2 5"],
    ["a price to round", "2 3 1 2.0000005 5"],
    ["a leading zero", "02 3 1 2 5"],
    ["a price that a float blurs", "2 9999999999.000001 1 9999999999.000002 5"],
    ["a grouped volume", "2 3 1 2 5.000"],
    ["a missing volume", "2 3 1 2"],
  ])("leaves %s to the full reading", (_, text) => {
    expect(readPlainBar(rowOf(text), COLUMNS)).toBeUndefined();
  });

  it("gives what the full reading gives, with nothing to warn of or to round", () => {
    const figure = fc.oneof(
      { weight: 12, arbitrary: fc.stringMatching(/^(0|[1-9]0?|9{9})(\.[019]{1,6})?$/) },
      fc.stringMatching(/^-?[019]{0,11}\.?[019]{0,8}$/),
      fc.stringMatching(/^[01.,e/:]{0,4}$/),
    );
    const volumes = fc.oneof(fc.stringMatching(/^\d{1,20}$/), figure);
    const marks = { mark: "POINT", volumeMark: "COMMA" } as const;
    let plainCount = 0;
    fc.assert(
      fc.property(fc.tuple(figure, figure, figure, figure), volumes, (prices, volume) => {
        const [low, open, close, high] = prices.toSorted((a, b) => Number(a) - Number(b));
        for (const cells of [prices, [open, high, low, close]]) {
          const row = rowOf([...cells, volume].join(" "));
          const plain = readPlainBar(row, COLUMNS);
          if (!plain) continue;
          plainCount += 1;
          const warnings = new RowWarnings();
          expect(plain).toEqual(readAnyBar(row, COLUMNS, marks, warnings));
          expect(warnings.list()).toEqual([]);
          for (const text of Object.values(plain)) expect(new Decimal(text).dp()).toBeLessThan(7);
        }
      }),
      { seed: 1, numRuns: 2_000 },
    );
    expect(plainCount).toBeGreaterThan(300);
  });
});

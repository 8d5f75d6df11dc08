import { describe, expect, it } from "vitest";
import { readPlainBar } from "./plain-bar";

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
});

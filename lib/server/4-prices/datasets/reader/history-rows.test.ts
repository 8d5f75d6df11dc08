import { expect, test } from "vitest";
import { csvFile } from "@/test/datasets";
import { LONG_RUN_HEADER } from "@/test/long-run";
import { readFile } from "./read-file";

const ROWS = [
  "1900-01-01,100,6,1,10,6,0,0,0,0",
  "1900-02-01,110,12,1,10.1,6,0,0,0,0",
  "1900-03-01,99,12,1,10.2,3,0,0,0,0",
  "1900-04-01,99,12,1,10.2,1.2,0,0,0,0",
];
const UNKNOWN = "1900-05-01,98,0.0,0.0,10.3,1.2,0,0,0,0";

async function read(rows, options = {}, header = LONG_RUN_HEADER) {
  return readFile(csvFile([header, ...rows]).bytes, options);
}

async function historyIn(rows, header?) {
  const file = await read(rows, {}, header);
  if (file.content !== "HISTORY") throw new Error(`It was read as ${file.content}`);
  const closes = file.series.map(({ ticker, closes }) => [
    ticker,
    closes.map(({ close }) => close),
  ]);
  return { closes: Object.fromEntries(closes), months: file.months, skipped: file.skipped };
}

test("it becomes two indices and three funds, up to its last full row", async () => {
  const { closes, months, skipped } = await historyIn([...ROWS, UNKNOWN]);
  expect(skipped).toBe(1);
  // (110 + 1) / 100, then (99 + 1) / 110, then (99 + 1) / 99.
  expect(closes["^STOCKS"]).toEqual(["100", "111", "100.909091", "101.928375"]);
  // 1.11 less a twelfth of 0.1% and of 1.5%.
  expect([closes.INDEXF[1], closes.GOLDLF[1]]).toEqual(["0.011099", "0.110875"]);
  // At a steady 6% a bond earns its coupon. At 3%, its 119 coupons and its face are discounted anew.
  const coupons = Array.from({ length: 119 }, (_, at) => 0.005 / 1.0025 ** (at + 1));
  const worth = coupons.reduce((sum, coupon) => sum + coupon, 0.005 + 1 / 1.0025 ** 119);
  expect(closes["^BONDS"].slice(0, 2)).toEqual(["100", "100.5"]);
  expect(Number(closes["^BONDS"][2])).toBeCloseTo(100.5 * worth, 6);
  expect(closes.BONDSF[1]).toBe("1.004917");
  expect(months.map(({ shortRatePercent }) => shortRatePercent)).toEqual([4.5, 4.5, 1.5, 0]);
});

test("newest first, with semicolons and decimal commas, it is the same", async () => {
  const german = (line) => line.replaceAll(",", ";").replaceAll(".", ",");
  const saved = await historyIn(ROWS.toReversed().map(german), german(LONG_RUN_HEADER));
  expect(saved).toEqual(await historyIn(ROWS));
});

test("with a column chosen as the close, it is an ordinary file of prices", async () => {
  expect(await read(ROWS, { columns: { close: "SP500" } })).toMatchObject({ content: "PRICES" });
});

test.each([
  ["a missing month", ROWS.toSpliced(1, 1), "history.order", { line: 3, found: "1900-03" }],
  ["a month twice", ROWS.toSpliced(1, 0, ROWS[1]), "history.order", { line: 4 }],
  ["a zero", ROWS.with(1, "1900-02-01,110,0,1,10.1,6"), "history.gap", { column: "Dividend" }],
  ["a lost point", ROWS.with(1, "1900-02-01,110,12,1,101,6"), "history.jump", { text: "101" }],
  ["a word", ROWS.with(1, "1900-02-01,high,12,1,10.1,6"), "number", { line: 3 }],
  ["no full row", [UNKNOWN], "no.rows", {}],
])("%s is refused", async (_, rows, cause, values) => {
  await expect(read(rows)).rejects.toMatchObject({ key: `import.cause.${cause}`, values });
});

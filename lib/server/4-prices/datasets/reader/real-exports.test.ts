// Slow: it reads every real export.
import { parse } from "csv-parse/sync";
import { describe, expect, test } from "vitest";
import { REAL_DATA_DIR, realFile } from "@/test/datasets";
import { readOne } from "@/test/price-files";
import { workbook } from "@/test/workbook";

const EXPECTED = REAL_DATA_DIR
  ? JSON.parse(realFile("exports/expected.json").bytes.toString())
  : {};

const joined = (rows, separator = ",") =>
  rows
    .map(
      (cells) =>
        `${cells.map((cell) => (cell.includes(separator) ? `"${cell}"` : cell)).join(separator)}\r\n`,
    )
    .join("");
const isFigures = (cells) => cells.some((cell) => /^\d[\d./-]{7,9}$/.test(cell));
const mapCells = (rows, change) => rows.map((cells) => cells.map(change));
const swapMarks = (cell) =>
  /^\$?[\d.,]+[KM]?$/.test(cell) && !/^\d{4}\.\d\d\.\d\d$/.test(cell)
    ? cell.replace(/[.,]/g, (mark) => (mark === "." ? "," : "."))
    : cell;
const typed = (cell) =>
  /^\d{4}-\d\d-\d\d$/.test(cell)
    ? new Date(cell)
    : /^\d+(\.\d+)?$/.test(cell)
      ? Number(cell)
      : cell;

const SAVED_AGAIN = {
  "with semicolons and the other decimal mark": (rows) => joined(mapCells(rows, swapMarks), ";"),
  "as Unicode text": (rows) => Buffer.from(`\uFEFF${joined(rows, "\t")}`, "utf16le"),
  "with a title and a footer": (rows) => `sep=,\nMy prices\n\n${joined(rows)}\nSource: a website\n`,
  "in capitals and the other order": (rows) =>
    joined([
      ...rows.filter((cells) => !isFigures(cells)),
      ...rows.filter(isFigures).reverse(),
    ]).toUpperCase(),
  "as a workbook": (rows) => workbook(mapCells(rows, typed)),
};

async function expectFigures(name, bytes) {
  const { rowCount, skipped, firstDate, lastDate, days } = await readOne(bytes);
  const closeOn = (date) => Number(days.find(({ day }) => day === date).bar.close);
  const { firstClose, lastClose, ...counts } = EXPECTED[name];
  expect({ bars: rowCount, rowsWithoutPrices: skipped, firstDate, lastDate }).toEqual(counts);
  expect([closeOn(firstDate), closeOn(lastDate)]).toEqual([Number(firstClose), Number(lastClose)]);
}

describe.skipIf(!REAL_DATA_DIR)("real exports", () => {
  test("there are twelve", () => expect(Object.keys(EXPECTED)).toHaveLength(12));

  describe.each(Object.keys(EXPECTED))("%s", (name) => {
    const { bytes } = realFile(`exports/${name}`);
    test("as downloaded", () => expectFigures(name, bytes));
    test.each(Object.keys(SAVED_AGAIN))("%s", (way) => {
      const delimiter = bytes.includes(";") ? ";" : ",";
      const rows = parse(bytes, { bom: true, delimiter, trim: true, relax_column_count: true });
      return expectFigures(name, Buffer.from(SAVED_AGAIN[way](rows)));
    });
  });
});

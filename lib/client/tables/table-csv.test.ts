import { expect, test } from "vitest";
import { tableCsv } from "./table-csv";

const linesOf = (columns, rows, locale = "en") =>
  tableCsv(columns, rows, { locale, currencyOf: (header) => `${header} in` }).split("\r\n");
const price = { header: "Price", number: (row) => row.price, currency: (row) => row.currency };

test("one currency goes into the heading, and several into a column", () => {
  const dollars = { price: "-1234.5", currency: "USD" };
  expect(linesOf([price], [dollars])).toEqual(["\uFEFFPrice (USD)", "-1234.5", ""]);
  expect(linesOf([price], [dollars, { price: 0, currency: "KRW" }])).toEqual([
    "\uFEFFPrice,Price in",
    "-1234.5,USD",
    "0,KRW",
    "",
  ]);
});

test.each(["de", "es", "fr"])("%s has semicolons and decimal commas", (locale) => {
  const columns = [
    { header: "A", text: () => "BRK.B" },
    { header: "B", percent: () => "-0.25" },
    { header: "C", number: () => null },
  ];
  expect(linesOf(columns, [{}], locale)).toEqual(["\uFEFFA;B (%);C", 'BRK.B;"-0,25";', ""]);
});

test.each([
  ["=1+1", "'=1+1"],
  [" @SUM(A1)", "' @SUM(A1)"],
  ["＋1", "'＋1"],
  ["a;=1", '"a;=1"'],
  ['say "no"\n=1', '"say ""no""\n=1"'],
])("%j stays text", (text, cell) => {
  expect(linesOf([{ header: "Note", text: () => text }], [{}])[1]).toBe(cell);
});

test("a day stays as it is, and an instant is in the reader's time zone", () => {
  const evening = new Date(2020, 5, 30, 23, 5, 9).toISOString();
  const lines = linesOf([{ header: "Date", moment: (row) => row }], ["2020-01-01", evening]);
  expect(lines.slice(1, 3)).toEqual(["2020-01-01", "2020-06-30 23:05:09"]);
});

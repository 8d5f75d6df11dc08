import { parse } from "csv-parse/sync";
import { describe, expect, test } from "vitest";
import { REAL_DATA_DIR, realFile } from "@/test/datasets";
import { caseFile, readOne, readText, warning } from "@/test/price-files";

const UNDO = { adjustment: "DIVIDENDS" };
const HEADER = "Date,Open,High,Low,Close,Volume,Dividends,Stock Splits";
const closesOf = (file) => file.days.map(({ bar }) => bar?.close);

test("yfinance's usual layout is warned of, until the user says how it is", async () => {
  const { bytes } = caseFile("dividend-adjusted-close.csv");
  const [unsaid, asTraded, undone] = await Promise.all(
    [{}, { adjustment: "NONE" }, UNDO].map((options) => readOne(bytes, options)),
  );
  expect(unsaid).toMatchObject({ mayBeAdjusted: true, warnings: [warning("adjusted")] });
  expect(asTraded).toMatchObject({ days: unsaid.days, warnings: [] });
  expect(closesOf(unsaid)).toEqual(["95", "95", "95", "95"]);
  // 100 × (1 − 5 / 100) = 95
  expect(closesOf(undone)).toEqual(["100", "100", "95", "95"]);
  expect(undone.warnings).toEqual([warning("adjustment.undone")]);
});

test("dividends compound, also from a day without prices, and a restated split is undone too", async () => {
  // As traded: 200, a 2:1 split to 100, a dividend of 10 to 90, one of 18 to 72. The factors are 0.9 and 0.8.
  const file = await readText(
    [
      HEADER,
      "2021-03-01,70.2,73.8,68.4,72,20,0,0",
      "2021-03-02,72,72,72,72,20,0,2",
      "2021-03-03,72,72,72,72,20,10,0",
      "2021-03-04,,,,,,18,0",
      "2021-03-05,72,72,72,72,20,0,0",
    ],
    UNDO,
  );
  expect(closesOf(file)).toEqual(["200", "100", "90", undefined, "72"]);
  expect(file.days[0].bar).toMatchObject({ open: "195", high: "205", low: "190", volume: "10" });
  expect(file.days.map(({ dividend }) => dividend)).toEqual([null, null, "10", "18", null]);
});

test.each([
  ["an adjusted close beside its close", "Date,Close,Dividends,Adj Close", "0,9", "1,10"],
  ["another vendor's headers", "Date,Close,Ex-Dividend", "0", "1"],
  ["no dividend after its first day", "Date,Close,Dividends", "1", "0"],
])("a file with %s raises no suspicion", async (_, header, first, second) => {
  expect(
    await readText([header, `2021-03-01,10,${first}`, `2021-03-02,10,${second}`]),
  ).toMatchObject({
    mayBeAdjusted: false,
    warnings: [warning("close.only")],
  });
});

test("closes beside an adjusted close stay as they are, unless that one is chosen", async () => {
  const lines = ["Date,Close,Adj Close,Dividends", "2021-03-01,10,9,0", "2021-03-02,9,9,1"];
  const kept = await readText(lines, UNDO);
  expect(closesOf(kept)).toEqual(["10", "9"]);
  expect(kept.warnings[0]).toEqual(warning("adjustment.ignored"));
  const columns = { close: "Adj Close" };
  expect((await readText(lines, { columns })).warnings[0]).toEqual(warning("adjusted"));
  expect(closesOf(await readText(lines, { columns, ...UNDO }))).toEqual(["10", "9"]);
});

test("capital gains are warned of, unless they are chosen as the dividends", async () => {
  const { bytes } = caseFile("capital-gains.csv");
  expect(await readOne(bytes)).toMatchObject({
    days: Array(3).fill({ dividend: null }),
    warnings: [warning("capital.gains", { count: 1, lines: "3" })],
  });
  expect(await readOne(bytes, { columns: { dividend: "Capital Gains" } })).toMatchObject({
    days: [{}, { dividend: "5" }, {}],
    warnings: [],
  });
});

describe.skipIf(!REAL_DATA_DIR)("real files", () => {
  test.each([
    "suspect/CALM-1d-no-bad-divs.csv",
    "suspect/KMR-L-1d-no-bad-divs.csv",
    "suspect/ADIG-L-1d-bad-div-fixed.csv",
    "suspect/REL-L-1d-bad-div-fixed.csv",
    "suspect/TEP-PA-1d-bad-div-fixed.csv",
    "history/4063-T-1d-bad-div-fixed.csv",
  ])("the adjusted closes of %s are turned back into its closes", async (name) => {
    const { bytes } = realFile(name);
    const adjusted = parse(bytes, { columns: true }).map((row) =>
      [row.Datetime, row["Adj Close"], row.Dividends, row["Stock Splits"]].join(),
    );
    const undone = await readText(["Date,Close,Dividends,Stock Splits", ...adjusted], UNDO);
    const traded = closesOf(await readOne(bytes)).filter(Boolean);
    const errors = closesOf(undone)
      .filter(Boolean)
      .map((close, at) => Math.abs(close / traded[at] - 1));
    expect(errors.length).toBeGreaterThan(600);
    // Yahoo keeps seven digits.
    expect(Math.max(...errors)).toBeLessThan(1e-6);
  });
});

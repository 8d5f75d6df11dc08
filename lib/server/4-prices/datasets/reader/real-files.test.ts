import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { Decimal, sum } from "@/lib/domain/money/decimal";
import { REAL_DATA_DIR, realFile } from "@/test/datasets";
import { readOne } from "@/test/price-files";

/** Counted with Python's csv and decimal modules: bars, span, sum of closes, dividends, splits. */
const UNADJUSTED = [
  ["BARC.L", 1264, "2016-01-04", "2020-12-30", "215528.635744", 0, ""],
  ["BNP.PA", 1279, "2016-01-04", "2020-12-30", "63300.805053", 0, ""],
  ["DBK.DE", 1267, "2016-01-04", "2020-12-30", "13794.691058", 0, ""],
  ["GSPC", 16925, "1950-01-03", "2017-04-06", "8724146.72829", 0, ""],
  ["WIKI-AAPL", 8993, "1980-12-12", "2016-08-10", "892513.4849", 45, "2:1 2:1 2:1 7:1"],
  ["WIKI-AIG-2008-quandl", 253, "2008-01-02", "2008-12-31", "6975.5299", 3, ""],
  ["WIKI-AIG-2009-quandl", 252, "2009-01-02", "2009-12-31", "4218.35", 0, "1:20"],
  ["WIKI-AMZN", 4830, "1997-05-16", "2016-08-10", "691568.7711", 0, "2:1 3:1 2:1"],
  ["WIKI-BAC", 4586, "2000-01-03", "2018-03-27", "159120.7305", 73, "2:1"],
  ["WIKI-C", 4586, "2000-01-03", "2018-03-27", "186608.8324", 65, "4:3 1:10"],
  ["WIKI-DUK", 4586, "2000-01-03", "2018-03-27", "192217.0197", 73, "2:1 1:3"],
  ["WIKI-GOOGL", 3424, "2004-08-19", "2018-03-27", "2041912.201", 1, ""],
  ["WIKI-JNJ", 4586, "2000-01-03", "2018-03-27", "351136.2134", 72, "2:1"],
  ["WIKI-JPM", 4586, "2000-01-03", "2018-03-27", "221935.9756", 73, "3:2"],
  ["WIKI-KO", 13746, "1962-01-02", "2016-08-10", "881618.7582", 217, "2:1 3:1 2:1 2:1 2:1 2:1"],
  ["WIKI-PFE", 4586, "2000-01-03", "2018-03-27", "131309.4567", 72, ""],
  ["WIKI-WFC", 4586, "2000-01-03", "2018-03-27", "201467.98", 74, "2:1"],
  ["WIKI-XOM", 4586, "2000-01-03", "2018-03-27", "330931.4751", 73, "2:1"],
];
const WARNINGS = {
  "BARC.L": ["widened"],
  "WIKI-AMZN": ["widened"],
  "WIKI-KO": ["no.prices"],
};
const RESTATED = "4063-T-1d-bad-div-fixed";

const read = (file) => readOne(realFile(file).bytes);
const on = (file, day) => file.days.find((entry) => entry.day === day);

describe.skipIf(!REAL_DATA_DIR)("real files", () => {
  test("every price file is covered", () => {
    const covered = [RESTATED, ...UNADJUSTED.map(([name]) => name)].map((name) => `${name}.csv`);
    expect(readdirSync(`${REAL_DATA_DIR}/history`).sort()).toEqual(covered.sort());
  });

  test.each(UNADJUSTED)(
    "%s is read as written",
    async (name, rowCount, firstDate, lastDate, total, dividends, splits) => {
      const file = await read(`history/${name}.csv`);
      expect(file).toMatchObject({ content: "PRICES", rowCount, firstDate, lastDate });
      expect(sum(file.days.map(({ bar }) => new Decimal(bar?.close ?? 0))).toString()).toBe(total);
      expect(file.days.filter(({ dividend }) => dividend)).toHaveLength(dividends);
      const ratios = file.days.flatMap(({ split }) =>
        split ? `${split.newShares}:${split.oldShares}` : [],
      );
      expect(ratios.join(" ")).toBe(splits);
      expect(file.warnings.map(({ key }) => key.replace("import.warning.", ""))).toEqual(
        WARNINGS[name] ?? [],
      );
    },
  );

  test("Coca-Cola keeps its dividend of a day without trading", async () => {
    const file = await read("history/WIKI-KO.csv");
    expect(on(file, "2001-09-12")).toMatchObject({ line: 9997, bar: undefined, dividend: "0.18" });
    expect(file.skipped).toBe(1);
  });

  test("4063.T goes back to five times its restated prices before the split", async () => {
    const file = await read(`history/${RESTATED}.csv`);
    expect(file).toMatchObject({ rowCount: 667, firstDate: "2022-01-04", lastDate: "2024-09-20" });
    expect(on(file, "2022-03-30").dividend).toBe("250");
    expect(on(file, "2023-03-29").bar).toMatchObject({ close: "21030", volume: "1302900" });
    expect(on(file, "2023-03-30")).toMatchObject({ bar: { close: "4161" }, dividend: "55" });
    expect(file.warnings).toMatchObject([
      { key: "import.warning.restated", values: { ratio: "5:1" } },
    ]);
  });

  test.each(["csv", "zip"])("the ECB's history as %s", async (ending) => {
    const file = await read(`fx/eurofxref-hist.${ending}`);
    expect(file).toMatchObject({
      rowCount: 6983,
      skipped: 0,
      firstDate: "1999-01-04",
      lastDate: "2026-04-13",
    });
    expect(file.days.reduce((count, { perEuro }) => count + perEuro.size, 0)).toBe(217_555);
    expect(file.days[0].perEuro.get("USD")).toBe("1.1789");
  });

  test("the ECB's one-day file", async () => {
    const file = await read("fx/eurofxref.csv");
    expect(file).toMatchObject({ content: "RATES", rowCount: 1, firstDate: "2026-04-13" });
    expect(file.days[0].perEuro.size).toBe(29);
    expect(file.days[0].perEuro.get("GBP")).toBe("0.87058");
  });
});

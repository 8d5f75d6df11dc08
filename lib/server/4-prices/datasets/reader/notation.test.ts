import { describe, expect, test } from "vitest";
import { cause, readText, warning } from "@/test/price-files";

const dated = (dates, options?) =>
  readText(["Date|Open|High|Low|Close", ...dates.map((date) => `${date}|5|5|5|5`)], options);
const priced = (closes, options?) =>
  readText(["Date;Close", ...closes.map((close, at) => `2020-01-1${at};${close}`)], options);
const closesOf = ({ days }) => days.map(({ bar }) => bar.close);

describe("dates", () => {
  test.each([
    ...[
      "20081013",
      "2008.10.13",
      "2008/10/13",
      "13.10.08",
      "10/13/08",
      "13. 10. 2008",
      "13-Oct-08",
    ],
    ...["Oct 13, 2008", "October 13th, 2008", "Mon, 13 Oct 2008 16:00:00 GMT", "Mo. 13.10.2008"],
    ...[
      "lundi 13 octobre 2008",
      "13. Okt. 2008",
      "13 de octubre de 2008",
      "13 ott 2008",
      "13/out/2008",
    ],
    ...["13 października 2008", "13. lokakuuta 2008", "2008-10-13 16:00 EDT", "13OCT2008"],
    ...["39734", "39734.75", "1223904600", "1223904600000"],
  ])("%s is 13 October 2008", async (written) => {
    expect((await dated([written])).firstDate).toBe("2008-10-13");
  });

  test("two-digit years cross the century", async () => {
    expect(await dated(["12/31/99", "01/03/00"])).toMatchObject({
      firstDate: "1999-12-31",
      lastDate: "2000-01-03",
    });
  });

  test("asks where a two-digit year may come first", async () => {
    const dates = ["20-01-13", "20-01-14"];
    await expect(dated(dates)).rejects.toMatchObject({ kind: "ambiguous", option: "dateOrder" });
    expect((await dated(dates, { dateOrder: "YMD" })).lastDate).toBe("2020-01-14");
  });

  test("Tokyo's midnights in UTC are moved to their day, with a warning", async () => {
    // A Sunday and a Monday.
    expect(await dated(["2020-01-05T15:00:00Z", "2020-01-06T15:00:00Z"])).toMatchObject({
      firstDate: "2020-01-06",
      warnings: [warning("day.behind")],
    });
    // A Sunday and a Friday.
    expect((await dated(["2020-01-05T15:00:00Z", "2020-01-10T15:00:00Z"])).firstDate).toBe(
      "2020-01-05",
    );
  });
});

describe("numbers", () => {
  test.each([
    ...[
      "1,234,567.5",
      "1.234.567,5",
      "1 234 567,5",
      "1\u202f234\u00a0567.5",
      "1'234'567.5",
      "1’234’567,5",
    ],
    ...["12,34,567.5", "$1,234,567.50", "1.234.567,50 €", "CHF 1'234'567.50", "R$ 1.234.567,5"],
    ...[
      "1234567,5 kr",
      "Fr. 1234567.5",
      "1234567.5p",
      "1234,5675K",
      "1.2345675M",
      "1,2345675 Mio.",
    ],
    ...["0.0012345675B", "1,2345675E+06"],
  ])("%s is 1234567.5", async (written) => {
    expect(closesOf(await priced([written]))).toEqual(["1234567.5"]);
  });

  test("one number settles the mark for all", async () => {
    expect(closesOf(await priced(["1,234", "999,5"]))).toEqual(["1.234", "999.5"]);
    expect(closesOf(await priced(["1,234", "999.5"]))).toEqual(["1234", "999.5"]);
  });

  test("asks when none does", async () => {
    await expect(priced(["1.234", "999"])).rejects.toMatchObject({
      kind: "ambiguous",
      option: "decimalMark",
      values: { line: 2 },
    });
    expect(closesOf(await priced(["1.234"], { decimalMark: "COMMA" }))).toEqual(["1234"]);
    expect(closesOf(await priced(["1.234"], { decimalMark: "POINT" }))).toEqual(["1.234"]);
  });

  test("between commas a point is decimal, with a warning; in a volume it groups", async () => {
    const file = await readText(["Date,Close", "2020-01-02,1.234"]);
    expect([closesOf(file), file.warnings[0].key]).toEqual([["1.234"], "import.warning.point"]);
    expect((await readText(["Date;Close;Volume", "2020-01-02;5;1.200"])).days[0].bar.volume).toBe(
      "1200",
    );
  });

  test("volumes may be grouped with the prices' decimal mark", async () => {
    const file = await readText([
      "Date;Close;Volume",
      "2020-01-02;5.5;1.200",
      "2020-01-03;5.5;1.200.000",
    ]);
    expect(file.days).toMatchObject([
      { bar: { close: "5.5", volume: "1200" } },
      { bar: { volume: "1200000" } },
    ]);
  });

  test.each(["null", "NaN", "n/a", "--", "#N/A", "#DIV/0!"])(
    "%s is a missing price",
    async (written) => {
      expect((await priced(["5", written])).skipped).toBe(1);
    },
  );

  test("marks that disagree are refused", async () => {
    await expect(priced(["1.5", "1,5"])).rejects.toMatchObject(cause("decimal.mixed"));
    await expect(priced(["1,5"], { decimalMark: "POINT" })).rejects.toMatchObject(cause("number"));
  });

  test.each(["12 34", "5%", "5 apples", "1.2.3", "5-"])("%s is no price", async (written) => {
    await expect(priced(["5", written])).rejects.toMatchObject(cause("number", { line: 3 }));
  });

  test("a split may be written as a ratio", async () => {
    const file = await readText(["Date,Close,Split", "2020-01-02,9,3:2", "2020-01-03,27,1/3"]);
    expect(file.days.map(({ split }) => split)).toEqual([
      { newShares: 3, oldShares: 2 },
      { newShares: 1, oldShares: 3 },
    ]);
  });
});

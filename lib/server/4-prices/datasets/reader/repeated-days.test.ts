import { describe, expect, test } from "vitest";
import { caseFile, cause, readOne, readText, warning } from "@/test/price-files";

const HEADER = "Date,Open,Close,Volume";
const day = (number) => `2021-03-${String(number).padStart(2, "0")}`;
const days = (count, figures, time = "") =>
  Array.from({ length: count }, (_, at) => `${day(at + 1)}${time},${figures}`);
const volumesOf = (file) => file.days.map(({ bar }) => bar.volume);

describe("a day that comes twice keeps the bar with the most volume", () => {
  test.each([
    ["last-day-twice.csv", ["1000", "2040"], "3"],
    ["daily-called-intraday.csv", ["1000", "2000", "1500"], "4"],
    ["second-session.csv", ["70000", "80000", "90000"], "4"],
  ])("in %s", async (name, volumes, lines) => {
    const file = await readOne(caseFile(name).bytes);
    expect(volumesOf(file)).toEqual(volumes);
    expect(file).toMatchObject({ skipped: 1, warnings: [warning("less.volume", { lines })] });
  });

  test.each([
    ["a quote from the time of the download", days(2, "10,11,900"), [`${day(2)} 15:12,10,11.2,70`]],
    [
      "such a quote after opening times",
      days(5, "10,11,900", " 09:30"),
      [`${day(5)} 15:12,10,12,7`],
    ],
    ["a second download of every day", days(6, "10,11,900"), days(6, "10,11,890")],
    ["small sessions for days on end", days(10, "10,11,900"), days(5, "11,11.1,9")],
  ])("beside %s", async (_, main, others) => {
    for (const rows of [main.concat(others), others.concat(main)]) {
      expect(volumesOf(await readText([HEADER, ...rows]))).toEqual(main.map(() => "900"));
    }
  });

  test("and the dividend of the other line", async () => {
    const rows = [`${day(1)},10,11,900,0`, `${day(1)},10,11,5,0.5`, `${day(1)},10,11,4,0`];
    expect((await readText([`${HEADER},Dividend`, ...rows])).days).toMatchObject([
      { bar: { volume: "900" }, dividend: "0.5" },
    ]);
    await expect(
      readText([`${HEADER},Dividend`, ...rows, `${day(1)},10,11,3,0.6`]),
    ).rejects.toMatchObject(cause("day.twice"));
  });
});

test.each([
  ["two instruments at like prices", [...days(3, "10,11,900"), ...days(3, "10.5,11.5,8")]],
  ["a second instrument for some of the time", [...days(20, "10,11,900"), ...days(3, "11,12,800")]],
  ["another instrument's one day", [...days(20, "10,11,900"), `${day(4)},50,51,8`]],
  ["a day that no volume decides", [...days(20, "10,11,0"), `${day(4)},10,11.1,0`]],
  ["minutes that lost their times", [1, 2, 3, 4].map((volume) => `${day(1)},10,11,${volume}`)],
  [
    "two exchanges' midnights",
    [...days(3, "10,11,9", " 00:00:00-05:00"), ...days(3, "50,51,8", " 00:00:00+09:00")],
  ],
])("a file with %s is refused for giving a day twice", async (_, rows) => {
  await expect(readText([HEADER, ...rows])).rejects.toMatchObject(cause("day.twice"));
});

test.each([
  ["hours", ["10", "11", "12"].map((hour) => `${day(1)} ${hour}:00,10,11,${hour}`)],
  ["half days", [...days(4, "10,11,9", " 00:00"), ...days(4, "10,11,8", " 12:00")]],
  [
    "a night between",
    [`${day(1)} 15:00,10,11,9`, `${day(1)} 16:00,11,12,8`, `${day(2)} 9:00,9,9,9`],
  ],
  ["Unix times", ["1614609000,10,11,9", "1614609060,11,12,8"]],
  ["a spreadsheet's serials", ["44256.4,10,11,9", "44256.5,11,12,8"]],
  ["compact times", ["20210301 0930,10,11,9", "20210301 0931,11,12,8"]],
])("a file of %s is refused as intraday", async (_, rows) => {
  await expect(readText([HEADER, ...rows])).rejects.toMatchObject(cause("intraday"));
});

describe("a time in place of a date", () => {
  test("is a note in the first row", async () => {
    expect(await readOne(caseFile("time-in-first-row.csv").bytes)).toMatchObject({
      skipped: 0,
      days: [{ bar: { close: "10.5" } }, { bar: { close: "10.8", volume: "2000" } }],
      warnings: [warning("note", { lines: "2" })],
    });
  });

  test("is a note in the last row, and refused between days", async () => {
    const rows = [HEADER, ...days(2, "10,11,9"), "4:00 PM ET,11,12,8"];
    expect((await readText(rows)).rowCount).toBe(2);
    await expect(readText([...rows, `${day(3)},9,9,9`])).rejects.toMatchObject(
      cause("date", { line: 4 }),
    );
  });
});

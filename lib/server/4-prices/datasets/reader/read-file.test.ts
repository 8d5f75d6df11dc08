import { zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { csvFile, priceFile } from "@/test/datasets";
import { cause, readOne as readFile, warning } from "@/test/price-files";

const read = (rows, dateOrder?) => readFile(priceFile(rows).bytes, { dateOrder });
const readLines = (...lines) => readFile(csvFile(lines).bytes);
const daysOf = (file) => file.days.map(({ day }) => day);
const closesOf = (file) => file.days.map(({ bar }) => bar?.close);

describe("text and table", () => {
  const text = "Date,Open,High,Low,Close\n2020-01-02,10,12,9,11\n";
  const bar = { open: "10", high: "12", low: "9", close: "11", volume: "0" };

  test.each([
    ["a byte-order mark and CRLF", Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`)],
    ["UTF-16", Buffer.from(`\uFEFF${text}`, "utf16le")],
    ["quoted cells", Buffer.from(text.replace(/[^,\n]+/g, '"$&"'))],
    [
      "empty rows and no last line end",
      Buffer.from(`\n${text.replace("\n", "\n,,,,\n\n").trim()}`),
    ],
    [
      "a zip made on a Mac",
      Buffer.from(zipSync({ "a.csv": Buffer.from(text), "__MACOSX/._a.csv": Buffer.from("x") })),
    ],
  ])("reads %s", async (_, bytes) => {
    expect(await readFile(bytes)).toMatchObject({ skipped: 0, days: [{ day: "2020-01-02", bar }] });
  });

  test("finds columns by name, and never takes an adjusted one", async () => {
    const file = await readLines(
      "Adj. Close,CLOSE,low,Adj Open,High,open,date",
      "1,11,9,2,12,10,2020-01-02",
    );
    expect(file.days[0].bar).toEqual(bar);
  });

  test.each([
    ["empty", ""],
    ["no.rows", "Date,Open,High,Low,Close\n"],
    ["not.text", "\x89PNG\0\0"],
    ["not.csv", `${text}"2020-01-03,1,1,1,1\n`],
    ["not.csv", "x".repeat(200_000)],
    ["column.missing", text.replace("Close", "Adj Close")],
    ["column.missing", "Date,FOO,BAR\n2020-01-02,130,140\n"],
    ["column.twice", text.replace("Close", "Close,close")],
    ["row.width", `${text}2020-01-03,1,010,1012,1009,1011\n`],
    ["cut.off", "Date,Open,High,Low,Close,Volume\n2020-01-02,10,12,9,11,5\n2020-01-03,10,12,9,1"],
  ])("refuses a file with the cause %s", async (name, content) => {
    await expect(readFile(Buffer.from(content))).rejects.toMatchObject(cause(name));
  });

  test("refuses a zip of several files, and one that is cut short", async () => {
    const two = zipSync({ "a.csv": Buffer.from(text), "b.csv": Buffer.from(text) });
    await expect(readFile(Buffer.from(two))).rejects.toMatchObject(cause("zip.contents"));
    const cut = zipSync({ "a.csv": Buffer.from(text) }).subarray(0, 50);
    await expect(readFile(Buffer.from(cut))).rejects.toMatchObject(cause("zip.damaged"));
  });

  test("counts a zip's unpacked size, whatever it declares", async () => {
    const zip = Buffer.from(zipSync({ "a.csv": Buffer.alloc(51 * 2 ** 20, "a") }, { level: 1 }));
    zip.writeUInt32LE(100, 22);
    await expect(readFile(zip)).rejects.toMatchObject({
      kind: "too.large",
      key: "import.cause.zip.size",
    });
  });

  test("refuses more than two million rows", async () => {
    const bytes = Buffer.from(text + "1\n".repeat(2_000_000));
    await expect(readFile(bytes)).rejects.toMatchObject({
      kind: "too.large",
      key: "import.cause.rows",
    });
  });
});

describe("dates", () => {
  test.each([
    "2026-04-13",
    "4/13/2026",
    "13/04/2026",
    "13.04.2026",
    "13 April 2026",
    "13-Apr-2026",
    "2026-04-13 00:00:00+09:00",
    "2026-04-13T23:30:00-08:00",
    "4/13/2026 4:00 PM",
  ])("%s is 13 April", async (written) => {
    expect(daysOf(await read([`${written},5`]))).toEqual(["2026-04-13"]);
  });

  test("one row settles the order for all, and rows come out oldest first", async () => {
    expect(daysOf(await read(["13/02/2020,5", "01/02/2020,5"]))).toEqual([
      "2020-02-01",
      "2020-02-13",
    ]);
    expect(daysOf(await read(["01/02/2020,5", "01/13/2020,5"]))).toEqual([
      "2020-01-02",
      "2020-01-13",
    ]);
  });

  test("asks when no row settles the order, unless it makes no difference", async () => {
    const rows = ["01/01/2020,5", "01/02/2020,5"];
    await expect(read(rows)).rejects.toMatchObject({ kind: "ambiguous", values: { line: 3 } });
    expect((await read(rows, "DMY")).lastDate).toBe("2020-02-01");
    expect((await read(rows, "MDY")).lastDate).toBe("2020-01-02");
    expect((await read(["03/03/2020,5"])).lastDate).toBe("2020-03-03");
  });

  test("refuses orders that disagree", async () => {
    await expect(read(["13/01/2020,5", "01/14/2020,5"])).rejects.toMatchObject(cause("date.mixed"));
    await expect(read(["13/01/2020,5"], "MDY")).rejects.toMatchObject(cause("date.order"));
  });

  test.each(["2021-02-29", "1799-12-31", "1/2/202", "13 Smarch 2020", "Total"])(
    "refuses %s",
    async (text) => {
      await expect(read([`${text},5`])).rejects.toMatchObject(cause("date", { line: 2, text }));
    },
  );
});

describe("rows", () => {
  test("rounds to six places, half-even, without a float", async () => {
    const rows = [
      "1.0000005",
      "1.0000015",
      "1.00000050000000000001",
      "999999999999.123456",
      "1.5e-3",
    ];
    const file = await read(rows.map((price, at) => `2020-01-0${at + 1},${price}`));
    expect(closesOf(file)).toEqual(["1", "1.000002", "1.000001", "999999999999.123456", "0.0015"]);
  });

  test("skips rows without usable prices, names their lines and keeps their actions", async () => {
    const file = await read([
      "2020-01-01,5",
      "",
      "2020-01-02,null,null,null,null,null,0.18,2",
      "2020-01-03,0",
      "2020-01-04,5,5,-1,5",
      "2020-01-05,0.0000001",
    ]);
    expect(file).toMatchObject({ rowCount: 1, skipped: 4, lastDate: "2020-01-01" });
    expect(file.days[1]).toMatchObject({
      bar: undefined,
      dividend: "0.18",
      split: { newShares: 2, oldShares: 1 },
    });
    expect(file.warnings).toEqual([
      warning("no.prices", { count: 1, lines: "4" }),
      warning("not.positive", { count: 2, lines: "5–6" }),
      warning("too.small", { count: 1, lines: "7" }),
    ]);
  });

  test("lists five hundred ranges of lines, and counts all", async () => {
    const file = await read(["2020-01-01,5", ...Array(600).fill("2020-01-02,,,,\n")]);
    const lines = `${Array.from({ length: 500 }, (_, at) => 3 + 2 * at).join(", ")}, …`;
    expect(file.warnings).toEqual([warning("no.prices", { count: 600, lines })]);
  });

  test("widens the range to hold the open and the close", async () => {
    const file = await read(["2020-01-02,8,12,9,13"]);
    expect(file.days[0].bar).toMatchObject({ open: "8", high: "13", low: "8", close: "13" });
    expect(file.warnings).toEqual([warning("widened", { count: 1, lines: "2" })]);
  });

  test("skips a repeated day, and refuses a contradicted one", async () => {
    expect(await read(["2020-01-02,5", "2020-01-02,5.0"])).toMatchObject({
      rowCount: 1,
      skipped: 1,
    });
    await expect(read(["2020-01-02,5", "2020-01-02,6"])).rejects.toMatchObject(
      cause("day.twice", { firstLine: 2, line: 3 }),
    );
  });

  test("takes a ratio of 0 or 1 for no split", async () => {
    const file = await read(["2020-01-02,5,5,5,5,1,0,0", "2020-01-03,5,5,5,5,1,0.0,1.0"]);
    expect(file.days).toMatchObject(Array(2).fill({ dividend: null, split: null }));
  });

  test.each([
    ["number", "5,5,5,five"],
    ["number", '5,5,5,"1,23,4"'],
    ["number", "5,5,5,1e400"],
    ["range", "5,5,5,1e13"],
    ["range", "5,5,5,5,-1"],
    ["range", "5,5,5,5,1,-0.5"],
    ["split", "5,5,5,5,1,0,2000000"],
  ])("refuses the %s in %s", async (name, figures) => {
    await expect(read([`2020-01-02,${figures}`])).rejects.toMatchObject(cause(name, { line: 2 }));
  });
});

describe("splits that a vendor has restated", () => {
  test("prices that jump at a split stay as they are", async () => {
    const file = await read([
      "2020-01-02,100",
      "2020-01-03,51,51,51,51,1,0,2",
      "2020-01-06,490,490,490,490,1,0,0.1",
    ]);
    expect(closesOf(file)).toEqual(["100", "51", "490"]);
    expect(file.warnings).toEqual([]);
  });

  test("prices, dividends and volumes before a missing jump go back to those of their day", async () => {
    const file = await read([
      "2020-01-02,10,10,10,10.0000004,600,0.1,0",
      "2020-01-03,10,10,10,10,600,0.1,2",
      "2020-01-06,11,11,11,11,600,0.1,3",
    ]);
    expect(file.days).toMatchObject([
      { bar: { open: "60", close: "60.000002", volume: "100" }, dividend: "0.6" },
      { bar: { close: "30", volume: "200" }, dividend: "0.3" },
      { bar: { close: "11", volume: "600" }, dividend: "0.1" },
    ]);
    expect(file.warnings).toMatchObject(
      ["2:1", "3:1"].map((ratio) => warning("restated", { ratio })),
    );
  });

  test("a reverse split on a day without prices is recognised too", async () => {
    const file = await read(["2020-01-02,100", "2020-01-03,,,,,,0,0.02", "2020-01-06,101"]);
    expect(closesOf(file)).toEqual(["2", undefined, "101"]);
  });

  test("a move that is neither the jump nor calm is no reason to alter prices", async () => {
    const file = await read(["2020-01-02,90", "2020-01-03,999,999,999,999,1,0,3"]);
    expect(closesOf(file)).toEqual(["90", "999"]);
  });

  test("a split too small to see goes with the rest of the file", async () => {
    const file = await read([
      "2020-01-02,100",
      "2020-01-03,100,100,100,100,1,0,1.02",
      "2020-01-06,50,50,50,50,1,0,2",
    ]);
    expect(closesOf(file)).toEqual(["100", "100", "50"]);
  });
});

describe("euro rates", () => {
  test("reads former currencies, and leaves out what is missing or not positive", async () => {
    const file = await readLines(
      "Date, USD, CYP, ",
      "2008-01-03, 1.4753, N/A, ",
      "2008-01-02, N/A, 0, ",
      "2007-12-31, 1.4721, 0.585274, ",
    );
    expect(file).toMatchObject({ content: "RATES", rowCount: 2, skipped: 1 });
    expect(file.days.map(({ day, perEuro }) => [day, Object.fromEntries(perEuro)])).toEqual([
      ["2007-12-31", { USD: "1.4721", CYP: "0.585274" }],
      ["2008-01-03", { USD: "1.4753" }],
    ]);
    expect(file.warnings).toEqual([
      warning("rate", { count: 1, lines: "3" }),
      warning("no.rates", { count: 1, lines: "3" }),
    ]);
  });

  test("refuses two rates for one day, and rates that are not per euro", async () => {
    await expect(readLines("Date,USD", "2008-01-03,1.4", "2008-01-03,1.5")).rejects.toMatchObject(
      cause("day.twice"),
    );
    await expect(readLines("Date,EUR,GBP", "2008-01-03,0.7,0.5")).rejects.toMatchObject(
      cause("column.missing"),
    );
  });
});

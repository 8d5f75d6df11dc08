import { describe, expect, test } from "vitest";
import { spansTooManyCells } from "@/lib/server/1-runtime/tables/workbook-span";
import { cause, readOne, readText, warning } from "@/test/price-files";
import { workbook } from "@/test/workbook";
import { readLayout } from "./read-file";

const BAR = { open: "10", high: "12", low: "9", close: "11", volume: "500" };
const HEADER = "Date,Open,High,Low,Close,Volume";
const ROW = "2020-01-02,10,12,9,11,500";
const TEXT = `${HEADER}\n${ROW}\n`;
const ONE_DAY = { skipped: 0, days: [{ day: "2020-01-02", bar: BAR }] };

describe("a file is read alike with", () => {
  test.each([
    ...[";", "\t", "|"].map((mark) => [`${mark} between cells`, TEXT.replaceAll(",", mark)]),
    ["a sep= line", `sep=;\n${TEXT.replaceAll(",", ";")}`],
    ["titles", `"Acme, Inc."\nExported,2024-05-06,12 rows\nSymbol,Currency\n\n${TEXT}`],
    ["a row of units", `${HEADER}\n,USD,USD,USD,USD,shares\n${ROW}`],
    ["footers", `${TEXT}\nTotal,10,12,9,11,500\n1 row\nSource: the exchange`],
    ["no header", ROW],
    ["a title, a time and no header", "Acme\n2020.01.02,00:00,10,12,9,11,500"],
    ["a date column without a name", TEXT.replace("Date", "")],
    ["each line in one cell", `"${HEADER}";\n"${ROW}";\n`],
    [
      "empty cells between tabs",
      "Date\tNote\tOpen\tHigh\tLow\tClose\tVolume\n2020-01-02\t\t10\t12\t9\t11\t500",
    ],
    ["UTF-16 without a mark", Buffer.from(TEXT, "utf16le")],
    ["big-endian UTF-16", Buffer.from(TEXT, "utf16le").swap16()],
    [
      "Windows-1252",
      Buffer.from(
        "Datum;Er\xf6ffnung;Hoch;Tief;Schluss;St\xfcck\n2020-01-02;10 \x80;12 \x80;9 \x80;11 \x80;500",
        "latin1",
      ),
    ],
    [
      "Windows-1250",
      Buffer.from(
        "Data;Otwarcie;Najwy\xbfszy;Najni\xbfszy;Zamkni\xeacie;Wolumen\n2020-01-02;10 z\xb3;12;9;11;500",
        "latin1",
      ),
    ],
  ])("%s", async (_, content) => {
    expect(await readOne(Buffer.from(content))).toMatchObject(ONE_DAY);
  });

  test.each([
    "<DATE>,<OPEN>,<HIGH>,<LOW>,<CLOSE>,<VOL>",
    "Trade Date,Open Price,High (USD),Low in USD,Closing price,Shares Traded",
    "Date,Ouv.,+ haut,+ bas,Cours de clôture,Vol.",
    "DATUM,ERÖFFNUNGSKURS,TAGESHOCH,TAGESTIEF,SCHLUSSKURS,STÜCKE",
    "Fecha,Apertura,Máximo,Mínimo,Último,Volumen",
    "Data,Apertura,Massimo,Minimo,Prezzo di chiusura,Volumi",
    "Data,Abertura,Máxima,Mínima,Fechamento,Volume",
    "Datum,Opening,Hoog,Laag,Slotkoers,Volume",
    "Datum,Öppningskurs,Högsta,Lägsta,Stängningskurs,Volym",
    "Dato,Åpning,Høy,Lav,Sluttkurs,Volum",
    "Dato,Åbning,Højeste,Laveste,Lukkekurs,Antal",
    "Päivämäärä,Avaus,Ylin,Alin,Päätös,Volyymi",
  ])("the header %s", async (header) => {
    expect(await readText([header, ROW])).toMatchObject(ONE_DAY);
  });
});

describe("columns", () => {
  test("the close comes before the last price", async () => {
    const file = await readText(["Date,Prev Close,Last Price,Close Price", "2020-01-02,1,2,3"]);
    expect(file.days[0].bar.close).toBe("3");
  });

  test("unknown headers are refused, shown, and can be assigned", async () => {
    const lines = ["Mikor,Eleje,Vége", "2020-01-02,10,11"];
    await expect(readText(lines)).rejects.toMatchObject({
      ...cause("column.missing"),
      option: "columns",
    });
    expect(await readLayout(Buffer.from(lines.join("\n")))).toEqual({
      columns: [
        { name: "Mikor", role: "date" },
        { name: "Eleje", role: null },
        { name: "Vége", role: null },
      ],
      rows: [{ line: 2, cells: ["2020-01-02", "10", "11"] }],
    });
    const file = await readText(lines, { columns: { open: 2, close: "vége" } });
    expect(file.days[0].bar).toMatchObject({ open: "10", high: "11", low: "10", close: "11" });
    await expect(readText(lines, { columns: { close: 4 } })).rejects.toMatchObject(
      cause("column.unknown"),
    );
    await expect(readText(lines, { columns: { open: 3, close: 3 } })).rejects.toMatchObject(
      cause("column.shared"),
    );
  });

  test("a choice overrides a header, and null drops a column", async () => {
    const file = await readText([HEADER, ROW], { columns: { close: "High", volume: null } });
    expect(file.days[0].bar).toMatchObject({ close: "12", volume: "0" });
  });

  test.each([
    ["the close before the high and low", ["2020-01-02,11,10,12,9"]],
    ["the close first and the open last", ["2020-01-02,11,12,9,10", "2020-01-03,13,14,10,11"]],
    ["two figures", ["2020-01-02,10,11"]],
  ])("without a header, %s is asked about", async (_, lines) => {
    await expect(readText(lines)).rejects.toMatchObject(cause("column.order"));
  });

  test("closes alone, and a row that lacks other prices, make flat bars", async () => {
    const flat = { open: "11", high: "11", low: "11", close: "11" };
    expect(await readText(["Date,Close", "2020-01-02,11"])).toMatchObject({
      days: [{ bar: flat }],
      warnings: [warning("close.only")],
    });
    expect(await readText([HEADER, "2020-01-02,0,-,,11,"])).toMatchObject({
      days: [{ bar: flat }],
      warnings: [warning("filled", { lines: "2" })],
    });
  });

  test("notes are reported, and a second table with other columns is refused", async () => {
    const next = "2020-01-03,10,12,9,11,500";
    expect((await readText([HEADER, ROW, HEADER, next, "End"])).warnings).toEqual([
      warning("note", { count: 2, lines: "3, 5" }),
    ]);
    await expect(readText([HEADER, ROW, "Date,Close,High,Low,Open", next])).rejects.toMatchObject(
      cause("header.twice", { line: 3 }),
    );
  });

  test.each([
    [["Date,Close", "2020-01-02 09:00,5", "2020-01-02 09:05,6"]],
    [["Date,Time,Close", "2020-01-02,09:00,5", "2020-01-02,09:05,6"]],
  ])("intraday prices are refused: %s", async (lines) => {
    await expect(readText(lines)).rejects.toMatchObject(
      cause("intraday", { firstLine: 2, line: 3 }),
    );
  });
});

describe("many tickers", () => {
  const LONG = ["Symbol,Date,Close", "AAPL,2020-01-02,1", "msft,2020-01-02,2", "AAPL,2020-01-03,3"];
  const closesOf = ({ series }) =>
    series.map(({ ticker, days }) => [ticker, ...days.flatMap(({ bar }) => bar?.close ?? [])]);

  test.each([
    ["a ticker column", LONG],
    ["a column of names", LONG.with(0, "Name,Date,Close")],
    ["no header", LONG.slice(1)],
    [
      "a row of tickers below the header",
      [
        "Price,Close,Close,Volume,Volume",
        "Ticker,AAPL,MSFT,AAPL,MSFT",
        "Date,,,,",
        "2020-01-02,1,2,7,8",
        "2020-01-03,3,,9,",
      ],
    ],
    [
      "merged tickers above it",
      [",AAPL,,MSFT,", "Date,Close,Volume,Close,Volume", "2020-01-02,1,7,2,8", "2020-01-03,3,9,,"],
    ],
    ["closes under known tickers", ["Date,AAPL,MSFT", "2020-01-02,1,2", "2020-01-03,3,"]],
  ])("are read from %s", async (_, lines) => {
    const file = await readText(lines);
    expect(closesOf(file)).toEqual([
      ["AAPL", "1", "3"],
      ["MSFT", "2"],
    ]);
    expect(file.rowCount).toBe(3);
  });

  test("a stray full stop makes no second ticker, unless both have one day", async () => {
    expect(closesOf(await readText(LONG.with(1, "AAPL.,2020-01-02,1")))).toEqual([
      ["MSFT", "2"],
      ["AAPL", "1", "3"],
    ]);
    expect((await readText([...LONG, "MSFT.,2020-01-02,9"])).series).toHaveLength(3);
  });

  test("a ticker that is sent picks one of them", async () => {
    expect(closesOf(await readText(LONG, { ticker: "MSFT" }))).toEqual([["MSFT", "2"]]);
    await expect(readText(LONG, { ticker: "IBM" })).rejects.toMatchObject(cause("ticker.absent"));
  });

  test("warnings name their ticker, and the first fifty are given", async () => {
    const empty = Array.from({ length: 70 }, (_, at) => `T${at},2020-01-02,null`);
    const { warnings } = await readText([...LONG.slice(0, 3), ...empty]);
    expect(warnings[1]).toEqual({ ...warning("no.series"), ticker: "T0" });
    expect(warnings.slice(50)).toEqual([warning("more", { count: 21 })]);
  });

  test("a bad ticker, two currencies for one, and too many are refused", async () => {
    await expect(readText([...LONG, "A B,2020-01-02,1"])).rejects.toMatchObject(
      cause("ticker", { line: 5 }),
    );
    await expect(
      readText(["Date,Close,Currency", "2020-01-02,1,EUR", "2020-01-03,1,USD"]),
    ).rejects.toMatchObject(cause("currency.mixed"));
    const many = Array.from({ length: 499 }, (_, at) => `T${at},2020-01-02,1`);
    await expect(readText([...LONG, ...many])).rejects.toMatchObject({ kind: "too.large" });
  });
});

describe("a workbook", () => {
  test("gives the first sheet of prices, whose numbers and texts may use different marks", async () => {
    const prices = [
      ["Acme"],
      [],
      ["Date", "Dernier", "Vol."],
      [new Date("2020-01-02"), 1.234, "1,5K"],
    ];
    const file = await readOne(workbook([["About this file"]], prices));
    expect(file.days).toMatchObject([
      { day: "2020-01-02", line: 4, bar: { close: "1.234", volume: "1500" } },
    ]);
    expect(file.warnings[0]).toEqual(warning("sheet", { name: "Sheet2" }));
  });

  test("may hold whole lines in its first column", async () => {
    expect(await readOne(workbook([[HEADER], [ROW]]))).toMatchObject(ONE_DAY);
  });

  test("is refused if it is damaged, or too large unpacked", async () => {
    await expect(readOne(workbook("<worksheet><sheetData></row>"))).rejects.toMatchObject(
      cause("workbook"),
    );
    await expect(readOne(workbook(" ".repeat(51 * 2 ** 20)))).rejects.toMatchObject({
      key: "import.cause.zip.size",
    });
  }, 30_000);

  test.each([
    ["the last cell of a sheet", '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>'],
    [
      "a far column and a far row",
      '<row r="1"><c t="n" r="XFD1"><v>1</v></c></row><row r="800"><c r="A800"><v>1</v></c></row>',
    ],
    ["a row beyond any sheet", '<row r="900000000"/>'],
  ])("with %s is too large, without being read", async (_, rows) => {
    const files = new Map([
      ["sheet", Buffer.from(`<worksheet><sheetData>${rows}</sheetData></worksheet>`)],
    ]);
    expect(await spansTooManyCells(files)).toBe(true);
    await expect(readOne(workbook(String(files.get("sheet"))))).rejects.toMatchObject({
      kind: "too.large",
      key: "import.cause.workbook.size",
    });
  });

  test("may have formatting out to its last cell", async () => {
    const rows =
      '<row r="1"><c r="A1"><v>1</v></c></row><row r="1048576"><c r="XFD1048576" s="1"/></row>';
    expect(await spansTooManyCells(new Map([["sheet", Buffer.from(rows)]]))).toBe(false);
  });
});

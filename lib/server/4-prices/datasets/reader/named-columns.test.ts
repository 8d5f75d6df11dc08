import { expect, test } from "vitest";
import { caseFile, cause, readOne, readText, warning } from "@/test/price-files";

const closesOf = ({ series }) => series.map(({ ticker, days }) => [ticker, days[0].bar.close]);

test("quantmod's headers give the roles and the ticker", async () => {
  expect(await readOne(caseFile("quantmod.csv").bytes)).toMatchObject({
    ticker: "ACME",
    days: [{ bar: { open: "10", high: "11", low: "9", close: "10.5", volume: "1000" } }, {}],
    warnings: [],
  });
});

test("a lone column of numbers is the close, and its header may name an index", async () => {
  expect(await readOne(caseFile("two-columns.csv").bytes)).toMatchObject({
    ticker: "^GSPC",
    days: [{ bar: { close: "3901.5" } }, { bar: { close: "3870.25" } }],
    warnings: [warning("close.only")],
  });
});

test.each([
  ['"",GSPC.Open,GSPC.Close', "^GSPC"],
  ["Index,X7203.T.Open,X7203.T.Close", "7203.T"],
  ["date,acme.open,acme.close", "ACME"],
  ["Date,ACME Open,ACME Close", "ACME"],
  ["Date,Open_ACME,Close_ACME", "ACME"],
  [`Date,"('Open', 'BRK-B')","('Close', 'BRK-B')"`, "BRK-B"],
  ["Date,Open.Price,Close.Price", undefined],
  ["DATE,DAILY OPEN,DAILY CLOSE", undefined],
  ["DATE,OPEN USD,CLOSE USD", undefined],
])("%s is an open and a close of %s", async (header, ticker) => {
  expect(await readText([header, "2021-03-01,1,2"])).toMatchObject({
    ticker,
    days: [{ bar: { open: "1", close: "2" } }],
  });
});

test.each([
  ["Date,DE.Close,LOW.Close", "DE", "LOW"],
  ["Date,Close_AAA,Close_BBB", "AAA", "BBB"],
  ["observation_date,SP500,DJIA", "^GSPC", "^DJI"],
])("%s are the closes of %s and %s", async (header, first, second) => {
  expect(closesOf(await readText([header, "2021-03-01,1,2"]))).toEqual([
    [first, "1"],
    [second, "2"],
  ]);
});

test.each([
  ["Date,Acme Corp", "2021-03-01,2", undefined, "Acme Corp"],
  [",Date,ZZZZ", "0,2021-03-01,2", "ZZZZ", "ZZZZ"],
  ["Nap,ZZZZ,Megjegyzés", "2021-03-01,2,jó", "ZZZZ", "ZZZZ"],
])("under %s, the one figure is the close", async (header, row, ticker, column) => {
  const file = await readText([header, row]);
  expect(closesOf(file)).toEqual([[ticker, "2"]]);
  expect(file.warnings).toEqual([warning("lone.close", { column })]);
});

test.each([
  "Date,Volume",
  "Date,Adj Close",
  "Date,ACME.Adjusted",
  "Date,ACME.Volume",
  "Date,Daily return",
  "Date,Change %",
  "Date,BID_CLOSE,ASK_CLOSE",
  "Date,Gold,Silver",
])("%s is asked about", async (header) => {
  const row = header.replace("Date", "2021-03-01").replace(/,[^,]+/g, ",2");
  await expect(readText([header, row])).rejects.toMatchObject(cause("column.missing"));
});

test.each([
  [
    "a row of units",
    ["Date,AMD,KO", ",$,$", "2021-03-01,1,2"],
    [
      ["AMD", "1"],
      ["KO", "2"],
    ],
  ],
  [
    "remarks",
    ["Date,AMD,KO,Remarks", "2021-03-01,1,2,checked"],
    [
      ["AMD", "1"],
      ["KO", "2"],
    ],
  ],
  ["a ticker that is a currency's code too", ["Date,AMD", "2021-03-01,1"], [["AMD", "1"]]],
])("closes under tickers are read with %s", async (_, lines, closes) => {
  expect(closesOf(await readText(lines))).toEqual(closes);
});

test("rates are read beside units and remarks", async () => {
  const file = await readText(["Date,USD,Remarks", ",$,-", "2021-03-01,1.2,checked"]);
  expect(file).toMatchObject({ content: "RATES", days: [{ perEuro: new Map([["USD", "1.2"]]) }] });
});

test("a ticker that is sent picks its column, be it an index's other name or a currency's code", async () => {
  const lines = ["Date,AAPL,KO,SPX,ALL", "2021-03-01,1,2,3,4"];
  expect(closesOf(await readText(lines, { ticker: "SPX" }))).toEqual([["^GSPC", "3"]]);
  expect(closesOf(await readText(lines, { ticker: "ALL" }))).toEqual([["ALL", "4"]]);
});

import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { checkSeries } from "@/lib/domain/series/check-series";
import { REAL_DATA_DIR, realFile } from "@/test/datasets";
import { finished } from "@/test/finished";
import { readOne } from "@/test/price-files";

const daysOf = async (file) => (await readOne(realFile(file).bytes)).days;
const filesIn = (folder) =>
  REAL_DATA_DIR
    ? readdirSync(`${REAL_DATA_DIR}/${folder}`).flatMap((name) =>
        name.endsWith(".csv") ? `${folder}/${name}` : [],
      )
    : [];

/** Closes and dividends in the last day's shares, so that a split's day makes no difference. */
function inLastShares(days) {
  let shares = 1;
  return days.toReversed().flatMap(({ bar, dividend, split }) => {
    const figures = [bar?.open, bar?.low, bar?.close, dividend].map(
      (text) => Number(text ?? 0) / shares,
    );
    if (split) shares *= split.newShares / split.oldShares;
    return bar ? figures : [];
  });
}

describe.skipIf(!REAL_DATA_DIR)("real files", () => {
  test.each([
    ["AET-L-1d-100x-error", "UNIT_SLIP", 2, true],
    ["4063-T-1d-bad-stock-split", "SPLIT_ON_WRONG_DAY", 1, true],
    ["MOB-ST-1d-bad-stock-split", "SPLIT_COUNTED_TWICE", 1, true],
    ["PSH-L-1d-bad-div", "DIVIDEND_WITHOUT_FALL", 11, false],
    ["REL-L-1d-bad-div", "DIVIDEND_WITHOUT_FALL", 6, false],
  ])("%s, repaired, is its published repair", async (name, kind, count, isSure) => {
    const written = await daysOf(`suspect/${name}.csv`);
    const found = finished(checkSeries(written)).doubts.map((doubt) => [
      doubt.kind,
      doubt.decision,
    ]);
    expect(found).toEqual(Array(count).fill([kind, isSure ? "REPAIR" : null]));
    const { days } = finished(checkSeries(written, { decide: () => "REPAIR" }));
    const twin = await daysOf(`suspect/${name}-fixed.csv`);
    const priced = new Set(days.flatMap(({ day, bar }) => (bar ? day : [])));
    const expected = inLastShares(twin.filter(({ day }) => priced.has(day)));
    expect(inLastShares(days)).toEqual(expected.map((figure) => expect.closeTo(figure, 3)));
  });

  // Coca-Cola's file lacks two splits, and has a low of 5.18 among prices of 50.
  const KO = ["1965-02-19 SPLIT_MISSING", "1968-06-03 SPLIT_MISSING", "2003-12-23 SPIKE"];
  const sound = filesIn("suspect").filter((file) => /fixed|no-bad/.test(file));

  test.each([...sound, ...filesIn("history"), ...filesIn("exports")])(
    "%s is left as it is",
    async (file) => {
      const written = await daysOf(file);
      const { days, doubts, withheld } = finished(checkSeries(written));
      expect(days.every((entry, at) => entry === written[at])).toBe(true);
      expect(doubts.map(({ date, kind }) => `${date} ${kind}`)).toEqual(
        file.includes("WIKI-KO") ? KO : [],
      );
      expect(withheld.size).toBe(0);
    },
  );
});

import { beforeAll, describe, expect, test } from "vitest";
import { createDataset, csvFile, importInto, REAL_DATA_DIR } from "@/test/datasets";
import { openStream } from "@/test/event-stream";
import { createHistory, longRunLines } from "@/test/long-run";
import { signUp, succeeded } from "@/test/player";
import { enrolPupils } from "@/test/pupils";
import { playing } from "@/test/replay";
import { fillersOf, walkGame, walkPages } from "@/test/walk-routes";

const LESSON = {
  ...{ name: "Lesson", feed: "REPLAY", currency: "EUR", startingCash: "1000" },
  ...{ income: "100", floatingRates: true, allowFractions: true },
};
const hostEra = async (host, era, rules = {}) =>
  succeeded(await host.post("/games", { ...LESSON, era, ...rules }));
const revealOf = async (client, { id }) => succeeded(await client.get(`/games/${id}/reveal`));
const advance = async (host, { id }, months) =>
  succeeded(await host.post(`/games/${id}/clock`, { advance: months }));
const monthsOf = async (client, { id }) =>
  succeeded(await client.get(`/economy?game=${id}`)).content;

describe.skipIf(!REAL_DATA_DIR)("Shiller's own file", () => {
  let host, dataset;
  beforeAll(async () => {
    host = await signUp();
    const id = await createDataset(host, { real: "long-run/s-and-p-500-monthly.csv" });
    dataset = succeeded(await host.get(`/datasets/${id}`));
  });
  const closesOf = async (ticker) => {
    const path = `/datasets/${dataset.id}/bars?ticker=${encodeURIComponent(ticker)}`;
    const bars = succeeded(await host.get(path)).content;
    return Object.fromEntries(bars.map(({ date, close }) => [date, Number(close)]));
  };

  test("ends with its last full row, raises no doubt, and keeps its funds exact", async () => {
    expect(dataset).toMatchObject({ firstDate: "1871-01-01", lastDate: "2023-06-01" });
    expect(Object.values(dataset.doubtCounts)).toEqual([0, 0, 0]);
    for (const ticker of ["INDEXF", "GOLDLF", "BONDSF"]) {
      const closes = Object.values(await closesOf(ticker));
      // Rounding moves a price by less than 0.01%, and a millionth of a share is less than a cent.
      expect(0.0000005 / Math.min(...closes)).toBeLessThan(0.0001);
      expect(Math.max(...closes)).toBeLessThan(10_000);
    }
  });

  // The last two figures are from Shiller's own real total returns, which the file does not hold.
  test.each([
    ["1929-09-01", "1932-06-01", ["0.1824", "1.0860", "0.7861"], [0.232, 1.3823]],
    ["1966-01-01", "1982-01-01", ["2.3593", "1.7661", "2.9654"], [0.7956, 0.5956]],
    ["1990-01-01", "2020-01-01", ["17.9262", "6.2391", "2.0249"], [8.8529, 3.0812]],
  ])("from %s to %s, stocks, bonds and prices grow by %j", async (from, to, nominal, real) => {
    const growths = (await Promise.all(["^STOCKS", "^BONDS"].map(closesOf))).map(
      (closes) => closes[to] / closes[from],
    );
    const span = { datasetId: dataset.id, startDate: from, endDate: to, hostPlays: false };
    const game = succeeded(await host.post("/games", { ...LESSON, ...span }));
    await advance(host, game, 360);
    const prices = (await monthsOf(host, game)).at(-1).priceIndex / 100;
    expect([...growths, prices].map((growth) => growth.toFixed(4))).toEqual(nominal);
    for (const [at, growth] of growths.entries())
      expect(Math.abs(growth / prices / real[at] - 1)).toBeLessThan(0.001);
  });

  test("the era from 1990 shows the same, blind and in euros", async () => {
    const game = await hostEra(host, { startYear: 1990 }, { hostPlays: false });
    await advance(host, game, 360);
    const indices = succeeded(await host.get(`/indices?game=${game.id}`)).content;
    const growths = indices.map(({ id, dailyLatestValue }) => [
      id,
      (dailyLatestValue / 1000).toFixed(4),
    ]);
    expect(Object.fromEntries(growths)).toEqual({ "^STOCKS": "17.9262", "^BONDS": "6.2391" });
    expect((await monthsOf(host, game)).at(-1).priceIndex).toBe("202.49");
  });
});

describe("a file of its shape", () => {
  const LINES = longRunLines(1920, 600);
  const upload = (host, id, lines) => importInto(host, id, { file: csvFile(lines) });
  const refusalOf = ({ status, body }) => [status, body.i18nKey.replace("error.api.", "")];

  test("is previewed as history, and shares a dataset with nothing else", async () => {
    const host = await signUp();
    const prices = { ticker: "X", rows: ["2020-01-02,5"] };
    const [history, other] = [await createHistory(host, LINES), await createDataset(host, prices)];
    const preview = (id) => host.upload(`/datasets/${id}/previews`, csvFile(LINES), {});
    const shown = succeeded(await preview(history));
    expect(shown).toMatchObject({ content: "HISTORY", rowCount: 600, doubts: [] });
    expect(shown.warnings).toEqual([expect.stringContaining("monthly averages")]);
    expect(
      [
        await preview(other),
        await upload(host, other, LINES),
        await importInto(host, history, prices),
        await importInto(host, history, { rates: ["Date,USD", "2020-01-02,1.1"] }),
        await host.delete(`/datasets/${history}/instruments/INDEXF`),
        await upload(host, history, LINES.slice(0, -1)),
      ].map(refusalOf),
    ).toEqual(
      ["needs.empty", "needs.empty", "whole", "whole", "whole", "shorter"].map((key) => [
        409,
        `history.${key}`,
      ]),
    );
  });

  test("takes a newer edition, unless that alters a month that a game has reached", async () => {
    const host = await signUp();
    const id = await createHistory(host, LINES);
    await advance(host, await hostEra(host, { startYear: 1929 }), 12);
    const longer = longRunLines(1920, 610);
    // Line 121 is January 1930, where the clock stands.
    const revised = (line, column) =>
      longer.with(
        line,
        longer[line]
          .split(",")
          .map((cell, at) => (at === column ? Number(cell) + 0.5 : cell))
          .join(),
      );
    for (const column of [1, 4, 5]) {
      const refused = await upload(host, id, revised(121, column));
      expect(refusalOf(refused)).toEqual([409, "import.days.played"]);
    }
    expect(succeeded(await host.get(`/datasets/${id}`)).lastDate).toBe("1969-12-01");
    expect(succeeded(await upload(host, id, revised(122, 4))).lastDate).toBe("1970-10-01");
  });
});

describe("an era", () => {
  let host, datasetId;
  beforeAll(async () => {
    host = await signUp();
    datasetId = await createHistory(host);
  });

  test("has 360 paydays, plain funds in the game's currency, and a reveal that names it", async () => {
    const game = await hostEra(host, { startYear: 1966 });
    expect(game).toMatchObject({
      blind: true,
      realHistory: true,
      period: "MONTH",
      benchmarkId: "^STOCKS",
    });
    expect(game.startDate).toMatch(/^21\d\d-01-1\d$/);
    const funds = succeeded(await host.get(`/products/stocks?game=${game.id}&sort=id,asc`)).content;
    expect(
      funds.map((one) => [one.name, one.currency, Number(one.dailyLatestValue)]).sort(),
    ).toEqual(
      ["Goldleaf Premier Fund", "Stock Index Fund", "Ten-Year Bond Fund"].map((name) => [
        name,
        "EUR",
        100,
      ]),
    );
    const facts = succeeded(await host.get(`/products/stocks/GOLDLF/facts?game=${game.id}`));
    expect(facts.fund.feePercent).toBe("1.50");
    const past = await monthsOf(host, game);
    expect(past).toHaveLength(13);
    expect(past.at(-1)).toMatchObject({
      date: game.startDate,
      priceIndex: "100.00",
      recession: null,
    });

    const plan = { targets: [{ ticker: "INDEXF", percent: "60" }], rebalance: "NEVER" };
    succeeded(await host.put(`/portfolios/${game.portfolioId}/plan`, plan));
    expect(await advance(host, game, 359)).toMatchObject({ ended: false });
    expect(await advance(host, game, 1)).toMatchObject({ ended: true });
    // Each month's pay is 100 times the rise of the file's prices since January 1966, its line 1141.
    const prices = longRunLines()
      .slice(1141, 1502)
      .map((line) => Number(line.split(",")[4]));
    const paid = prices.slice(1).reduce((sum, level) => sum + (100 * level) / prices[0], 0);
    const portfolio = succeeded(await host.get(`/portfolios/${game.portfolioId}`));
    expect(Math.abs(portfolio.netIncome - paid)).toBeLessThan(360 * 0.005);
    expect(await revealOf(host, game)).toMatchObject({
      era: { startYear: 1966, endYear: 1996, name: "The Great Inflation" },
      realEndDate: "1996-01-01",
    });
  });

  test.each([
    [{ era: { startYear: 1871 } }, "era.startYear"],
    [{ era: { startYear: 1994 } }, "era.startYear"],
    [{ era: {}, startDate: "1950-01-01" }, "startDate"],
    [{ era: {}, newEconomy: {} }, "era"],
    [{ era: {}, feed: "SIMULATED", income: null }, "era"],
  ])("%j is refused at %s", async (fields, field) => {
    const { status, body } = await host.post("/games", { ...LESSON, ...fields });
    expect([status, body.fields]).toMatchObject([400, [{ field }]]);
  });

  test("is kept by a copy if it was chosen, and drawn again if it was drawn", async () => {
    const yearsOfCopies = async (era, count) => {
      const { id } = await hostEra(host, era);
      const years = new Set();
      for (let made = 0; made < count; made++) {
        const copy = succeeded(await host.post(`/games/${id}/copies`, { name: "Copy" }));
        years.add((await revealOf(host, copy)).era.startYear);
      }
      return [...years];
    };
    expect(await yearsOfCopies({ startYear: 1872 }, 2)).toEqual([1872]);
    // Five draws among 122 years agree once in 200 million runs.
    expect((await yearsOfCopies({}, 5)).length).toBeGreaterThan(1);
  });

  test("that was drawn is told to a pupil by no route, page or stream before the end", async () => {
    const game = await hostEra(host, {}, { showHoldings: true });
    const [enrolled] = await enrolPupils(host, game.id, ["First Pupil"]);
    const pupil = playing(enrolled, enrolled.portfolioId);
    const stream = await openStream(pupil.client, `game=${game.id}&tickers=INDEXF`);
    succeeded(await pupil.trade("BUY", 2, "INDEXF"));
    succeeded(
      await pupil.order({
        type: "BUY",
        kind: "LIMIT",
        ticker: "BONDSF",
        quantity: 1,
        limitPrice: "1",
      }),
    );
    const watched = { ticker: "INDEXF", gameId: game.id };
    succeeded(await pupil.client.post("/watchlist", watched));
    succeeded(
      await pupil.client.post("/alerts", { ...watched, direction: "ABOVE", price: "9000" }),
    );
    const today = (await advance(host, game, 2)).date;
    const streamed = await stream.textUntil((text) => text.includes(today));
    stream.close();

    const reveal = await revealOf(host, game);
    const { startYear } = reveal.era;
    const factors = reveal.instruments.map(({ priceFactor }) => priceFactor.replace(".", "\\."));
    const secrets = new RegExp([`1[89]\\d\\d-\\d\\d-01`, `"dayShift":\\d`, ...factors].join("|"));
    expect(JSON.stringify(reveal)).toMatch(secrets);
    const fillers = await fillersOf({
      host,
      pupil,
      game,
      datasetId,
      stocks: ["INDEXF"],
      index: "^STOCKS",
    });
    const answers = [
      ...(await walkGame(pupil.client, fillers)),
      ...(await walkPages(pupil.client, fillers, `game=${game.id}`)),
      { address: "/stream", status: 200, text: streamed },
    ];
    expect(answers.filter(({ status }) => status >= 500)).toEqual([]);
    // The walk itself asks from 1900-01-01, which links echo.
    const leaks = answers.filter(({ text }) => secrets.test(text.replaceAll("1900-01-01", "")));
    expect(leaks.map(({ address }) => address)).toEqual([]);
    expect(answers.filter(({ text }) => text.includes(today)).length).toBeGreaterThan(40);

    succeeded(await host.post(`/games/${game.id}/end`));
    expect((await revealOf(pupil.client, game)).era.startYear).toBe(startYear);
  });
});

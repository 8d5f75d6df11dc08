// Slow: it asks every route in every format, twice.
import { parse } from "csv-parse/sync";
import { beforeAll, expect, test } from "vitest";
import { couponMs } from "@/lib/domain/bonds/bond";
import { dayOf } from "@/lib/domain/time/time";
import { generateEconomy } from "@/test/economy";
import { worldOf } from "@/test/economy-worlds";
import { openStream } from "@/test/event-stream";
import { answer, ask } from "@/test/forecasts";
import { contractOn, expiryDaysFrom, namesOtherContract } from "@/test/options";
import { signUp, succeeded } from "@/test/player";
import { enrolPupils } from "@/test/pupils";
import { playing } from "@/test/replay";
import { sql } from "@/test/sql";
import { fillersOf, readAnswer, walkGame, walkPages } from "@/test/walk-routes";

const [SEED, PLAN] = [43, { years: 2, period: "DAY" }];
const world = worldOf(SEED, PLAN);
// The game sees one company leave, and its clock stops on the eve of the next one's last day.
const [gone, doomed] = world.stocks
  .filter(({ facts, last }) => facts.end && last > world.start + 2)
  .sort((a, b) => a.last - b.last);
const step = doomed.last - 1;
const [today, nowMs] = [world.days[step], world.closes[step]];
const unlisted = world.stocks.filter(({ first }) => first > step);
const stocks = [doomed.ticker, gone.ticker, "PAPERF"];
const BOND = "GOV10Y2050";
/** What the terms of bonds and options fix in advance. Each year's bonds are issued with its first figures. */
const PROMISED_DAYS = world.months
  .filter(
    ({ timeMs }, at, all) =>
      timeMs <= nowMs &&
      (at === 0 || dayOf(all[at - 1].timeMs).slice(0, 4) < dayOf(timeMs).slice(0, 4)),
  )
  .flatMap(({ timeMs }) =>
    Array.from({ length: 60 }, (_, at) => dayOf(couponMs({ issueMs: timeMs }, at + 1))),
  )
  .concat(expiryDaysFrom(today));

let host, pupil, game, datasetId, fillers, streamed, put;

const inGame = (path) => `${path}${path.includes("?") ? "&" : "?"}game=${game.id}`;

/** Trades, then plays up to today with the stream open. */
async function play() {
  for (const ticker of stocks) succeeded(await pupil.trade("BUY", 20, ticker));
  succeeded(await pupil.trade("BUY", 10, BOND));
  succeeded(
    await pupil.trade("BUY", 1, await contractOn({ ...pupil, game }, gone.ticker, "CALL", 0)),
  );
  succeeded(await playing(host, game.portfolioId).trade("BUY", 5, doomed.ticker));
  const waiting = { type: "BUY", kind: "LIMIT", quantity: 1, limitPrice: "0.01" };
  succeeded(await pupil.order({ ...waiting, ticker: doomed.ticker }));
  const watched = { ticker: doomed.ticker, gameId: game.id };
  succeeded(await pupil.client.post("/watchlist", watched));
  succeeded(await pupil.client.post("/alerts", { ...watched, direction: "ABOVE", price: "90000" }));
  for (const horizon of ["WEEK", "YEAR"]) {
    const asked = await ask(host, game.id, { kind: "BEATS_INDEX", ticker: doomed.ticker, horizon });
    succeeded(await answer(pupil.client, asked, 70));
  }
  const views = ["", `/${doomed.ticker}`, `/${doomed.ticker}/facts`, `/${doomed.ticker}/histo`]
    .map((end) => `/products/stocks${end}`)
    .concat("/news", "/economy", "/market-map")
    .map(inGame)
    .concat(`/portfolios/${pupil.portfolioId}`);
  const query = new URLSearchParams([
    ["game", game.id],
    ["tickers", world.all.map(({ ticker }) => ticker).join()],
    ...views.map((view) => ["view", `/api${view}`]),
  ]);
  const stream = await openStream(pupil.client, query);
  expect(stream.response.status).toBe(200);
  await stream.textUntil((text) => text.includes("event: clock"));
  succeeded(await host.post(`/games/${game.id}/clock`, { to: today }));
  // Its price must not know that tomorrow is the company's last day.
  put = await contractOn({ ...pupil, game }, doomed.ticker, "PUT", 0);
  succeeded(await pupil.trade("BUY", 1, put));
  streamed = await stream.textUntil((text) =>
    ["views", "quote"].every((name) => new RegExp(`event: ${name}\ndata: .*${today}`).test(text)),
  );
  stream.close();
}

beforeAll(async () => {
  host = await signUp();
  datasetId = (await generateEconomy(host, { ...PLAN, seed: SEED })).id;
  await sql(`UPDATE "Dataset" SET published = true WHERE id = $1`, [datasetId]);
  game = succeeded(
    await host.post("/games", {
      ...{ name: "Lesson", feed: "REPLAY", currency: "USD", startingCash: "100000", datasetId },
      ...{ startDate: world.days[gone.last - 2], execution: "IMMEDIATE", showHoldings: true },
      ...{ allowBonds: true, allowOptions: true },
    }),
  );
  const [enrolled] = await enrolPupils(host, game.id, ["First Pupil"]);
  pupil = playing(enrolled, enrolled.portfolioId);
  await play();
  const held = [...stocks, put, BOND];
  fillers = await fillersOf({ host, pupil, game, datasetId, stocks: held, index: "^PAPER" });
  return async () => {
    await host.delete(`/games/${game.id}`);
    await host.delete(`/datasets/${datasetId}`);
  };
});

const LATER_COMPANY = new RegExp(
  unlisted.flatMap(({ ticker, name }) => [`\\b${ticker}\\b`, name]).join("|"),
);
/** Such a field with a figure in it: in JSON, in the JSON of a page, or in XML. */
const HINDSIGHT = /\b(edge|fairValues?|earnedPercent)(\\?":\[?\\?"?|>(<\w+>)?)-?\d/;

/** A CSV's figures stand apart from their names, so it is searched as JSON too. */
function rowsOf({ text, body }) {
  const isCsv = /^content-type,text\/csv/m.test(text);
  return isCsv ? JSON.stringify(parse(body, { columns: true, bom: true })) : "";
}

/** What a text shows that a player must not see. What the address itself holds may be echoed. */
function leaksIn(answer) {
  const { address } = answer;
  const text = answer.text + rowsOf(answer);
  const announced = world.stocks
    .filter(({ ticker }) => text.includes("nextReportDate") && text.includes(ticker))
    .map((stock) => new Date(stock.reportsAt(step).at(-1).nextMs).toISOString().slice(0, 10));
  const allowed = [game.endDate, ...announced, ...PROMISED_DAYS];
  const days = (text.match(/\b20[5-9]\d-\d\d-\d\d/g) ?? []).filter(
    (day) => day > today && !allowed.includes(day) && !address.includes(day),
  );
  const times = (text.match(/(?<![\d.])2[5-9]\d{11}\b/g) ?? []).filter((time) => time > nowMs);
  // The API's description names every field of every route.
  const patterns = address.startsWith("/api/openapi") ? [] : [LATER_COMPANY, HINDSIGHT];
  return [...patterns.flatMap((pattern) => pattern.exec(text)?.[0] ?? []), ...days, ...times].map(
    (found) => `${address}: ${found}`,
  );
}

/** Of the forty companies' own links, only those of the ones that the pupil bought. */
function walk() {
  const follows = (href) => {
    const ticker = /(?:stocks\/(?:US\/)?|ticker=)([A-Z]{6})/.exec(href)?.[1];
    return (!ticker || stocks.includes(ticker)) && !namesOtherContract(href, [put]);
  };
  return walkGame(pupil.client, fillers, follows);
}

/** Changes all that a player may not know yet, and leaves all that has been published. */
async function rewriteSecrets() {
  const ofDataset = `"instrumentKey" IN (SELECT key FROM "DatasetInstrument" WHERE "datasetId" = $1)`;
  const later = `${ofDataset} AND date > $2`;
  await sql(`DELETE FROM "DatasetAction" WHERE ${later}`, [datasetId, today]);
  await sql(
    `UPDATE "DatasetBar" SET open = 7, high = 7, low = 7, close = 7, volume = 7 WHERE ${later}`,
    [datasetId, today],
  );
  // The company that was about to leave now stays.
  await sql(
    `WITH stays AS (
       UPDATE "DatasetInstrument" SET "lastDate" = $3, "barCount" = "barCount" + cardinality($4::date[])
       WHERE "datasetId" = $1 AND ticker = $2 RETURNING key)
     INSERT INTO "DatasetBar" SELECT key, unnest($4::date[]), 7, 7, 7, 7, 7 FROM stays`,
    [datasetId, doomed.ticker, world.days.at(-1), world.days.slice(doomed.last + 1)],
  );
  const soFar = (items) => items.filter(({ timeMs }) => timeMs <= nowMs);
  for (const { ticker, facts, hindsight } of world.all.filter((series) => series.facts)) {
    const end = facts.end?.timeMs <= nowMs ? facts.end : null;
    await sql(
      `UPDATE "DatasetFacts" SET facts = $3, hindsight = $4 FROM "DatasetInstrument"
       WHERE key = "instrumentKey" AND "datasetId" = $1 AND ticker = $2`,
      [
        datasetId,
        ticker,
        facts.reports ? { ...facts, end, reports: soFar(facts.reports) } : facts,
        {
          parts: hindsight.parts.map((parts) => parts.toReversed()),
          fairValues: hindsight.fairValues.map((value) => value * 3),
        },
      ],
    );
  }
  await sql(`UPDATE "DatasetEconomy" SET months = $2, news = $3 WHERE "datasetId" = $1`, [
    datasetId,
    ...[world.months, world.news].map((items) => JSON.stringify(soFar(items))),
  ]);
  await sql(`UPDATE "Dataset" SET revision = revision + 1 WHERE id = $1`, [datasetId]);
}

test("the game has all that could leak, and the search finds it where it is allowed", async () => {
  expect(unlisted.length).toBeGreaterThan(0);
  expect(JSON.stringify(await pupil.statement())).toContain(gone.facts.end.reason);
  const foundAt = async (address) => leaksIn(await readAnswer(host, address)).join();
  const dataset = await foundAt(`/datasets/${datasetId}`);
  expect(dataset).toMatch(LATER_COMPANY);
  expect(dataset).toContain(world.days[doomed.last]);
  for (const suffix of ["", ".xml", ".csv"])
    expect(await foundAt(`/portfolios/${game.portfolioId}/debrief${suffix}`)).toMatch(
      /edge|fairValue/,
    );
});

test("no GET route, link, CSV or XML shows anything to come, a fair value or an edge", async () => {
  const answers = await walk();
  expect(answers.filter(({ status }) => status >= 500)).toEqual([]);
  expect(answers.flatMap(leaksIn)).toEqual([]);
  const read = answers.filter(({ status }) => status === 200).map(({ address }) => address);
  for (const part of [
    "/news.csv",
    "/economy.xml",
    "/facts?",
    "/debrief?",
    "&id=",
    `${pupil.client.id}/export`,
  ])
    expect(read.join()).toContain(part);
});

test("nor does any page", async () => {
  const answers = await walkPages(pupil.client, fillers, `game=${game.id}`);
  expect(answers.filter(({ status }) => status === 200).length).toBeGreaterThan(10);
  expect(answers.flatMap(leaksIn)).toEqual([]);
});

test("nor does the stream", () => {
  for (const shown of ["headline", "nextReportDate", "inflationPercent", "priceEarnings"])
    expect(streamed).toContain(shown);
  expect(leaksIn({ address: "/stream", text: streamed })).toEqual([]);
});

test("a company that has yet to list is answered as one that never will", async () => {
  const answersTo = async (ticker) => {
    const answers = await Promise.all([
      ...["", "/quote", "/histo", "/facts"]
        .map((end) => `/products/stocks/${ticker}${end}`)
        .concat(`/products/stocks?q=${ticker}`, `/news?ticker=${ticker}`)
        .concat(`/charts/stocks/${ticker}`, `/data/stock:${ticker}@${game.id}`)
        .map((path) => pupil.client.get(inGame(path))),
      pupil.trade("BUY", 1, ticker),
      pupil.client.post("/watchlist", { ticker, gameId: game.id }),
    ]);
    return answers.map(({ status, body }) => [status, body.i18nKey, body.content]);
  };
  expect(await answersTo(unlisted[0].ticker)).toEqual(await answersTo("WRONGO"));
});

test.each([false, true])("the dataset is closed to a player (published: %s)", async (published) => {
  await sql(`UPDATE "Dataset" SET published = $2 WHERE id = $1`, [datasetId, published]);
  const statusesOf = (client) =>
    Promise.all(
      ["", `/bars?ticker=${doomed.ticker}`, "/doubts"]
        .map((end) => `/datasets/${datasetId}${end}`)
        .concat(`/data/${datasetId}`)
        .map(async (path) => (await client.get(path)).status),
    );
  expect(await statusesOf(host)).toEqual([200, 200, 200, 200]);
  expect(await statusesOf(pupil.client)).toEqual([404, 404, 404, 404]);
  expect((await readAnswer(pupil.client, "/datasets?size=200")).text).not.toContain(datasetId);
});

// A search cannot find a ratio or a chart that was worked out from a secret. This does.
test("every answer stays the same when the future, the fair values and the edge are changed", async () => {
  // These tell of the whole install, where other tests are at work, or count their own calls.
  const isShared = /^\/api\/(health|ready|provider|users|(games|portfolios|datasets)[.?])/;
  const isOfGame = (address) => address.includes(game.id) || address.includes(pupil.portfolioId);
  const bodies = async () =>
    new Map(
      (await walk())
        .filter(({ address }) => isOfGame(address) && !isShared.test(address))
        .map(({ address, status, body }) => [
          address,
          status === 200 ? body.replace(/\d{4}-\d\d-\d\dT[\d:.]+Z/g, "") : status,
        ]),
    );
  const hostReads = () =>
    Promise.all(
      [`/games/${game.id}/hindsight`, `/datasets/${datasetId}`].map((path) =>
        readAnswer(host, path),
      ),
    );
  const [before, hostBefore] = [await bodies(), await hostReads()];
  await rewriteSecrets();
  const [after, hostAfter] = [await bodies(), await hostReads()];
  for (const at of [0, 1]) expect(hostAfter[at].body).not.toBe(hostBefore[at].body);
  expect([...before.values()].filter((body) => body.length > 0).length).toBeGreaterThan(200);
  for (const [address, body] of before) expect.soft(after.get(address), address).toBe(body);
});

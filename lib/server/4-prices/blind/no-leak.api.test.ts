// Slow: it asks every route in every format.
import { beforeAll, expect, test } from "vitest";
import { createDataset } from "@/test/datasets";
import { openStream } from "@/test/event-stream";
import { answer, ask } from "@/test/forecasts";
import { contractOn, expiryDaysFrom, namesOtherContract } from "@/test/options";
import { signUp, succeeded } from "@/test/player";
import { enrolPupils } from "@/test/pupils";
import { marketOrder, voting } from "@/test/proposals";
import { playing } from "@/test/replay";
import { sql } from "@/test/sql";
import { fillersOf, walkGame, walkPages } from "@/test/walk-routes";

// Figures too odd to turn up by chance. The clock stops on the 8th, and later prices leap.
const SOURCES = [
  {
    ticker: "REALCO",
    name: "Genuine Motors",
    rows: [
      "1985-03-04,6101.1937",
      "1987-10-02,7402.1937",
      "1987-10-05,7431.1937,7466.1937,7411.1937,7455.1937,918273645",
      "1987-10-06,7460.1937,7490.1937,7420.1937,7480.1937,918273645,31.1937",
      "1987-10-07,3741.1937,3760.1937,3700.1937,3720.1937,918273645,0,2",
      "1987-10-08,3733.1937",
      "1987-10-09,87654321",
      "1987-10-12,87654321",
    ],
  },
  {
    ticker: "ECHTAG",
    name: "Wahrhaft Werke",
    currency: "EUR",
    rows: ["05,811", "06,822", "07,833", "08,844"]
      .map((row) => `1987-10-${row}.1937`)
      .concat("1987-10-09,8765432"),
  },
  {
    ticker: "^TRUTH",
    name: "Veritable Average",
    // A move of exactly 1 would be shown as the price factor.
    rows: ["05,321", "06,328", "07,335", "08,342"].map((row) => `1987-10-${row}.1937`),
  },
  { ticker: "LATECO", name: "Tardy Listing", rows: ["1987-10-09,5.1937", "1987-10-12,6.1937"] },
  { rates: ["Date,USD,CYP", "1987-10-02,1.18731,0.58731", "1987-10-07,1.28731,N/A"] },
];
const REAL = [
  /REALCO|ECHTAG|\^TRUTH|%5ETRUTH|LATECO|Genuine Motors|Wahrhaft|Veritable|Tardy|Black Monday/i,
  /\b198[5-7]-\d\d|[ /]198[5-7]\b(?![-_])/,
  /\b5[56]\d{10}\b/,
  /\b\d{3,4}\.1937\b|\b31\.1937\b|918273645/,
  /\b(1\.[12]8731|0\.58731|0\.84224\d*|0\.77681\d*)\b/,
];

let host, pupil, game, datasetId, reveal, tickerOf, fillers, today, streamed, contracts;

/** Trades and orders, then three days with the stream open. */
async function play() {
  const [stock, foreign] = [tickerOf.REALCO, tickerOf.ECHTAG];
  const tickers = encodeURIComponent(Object.entries(tickerOf).flat().join());
  const stream = await openStream(pupil.client, `game=${game.id}&tickers=${tickers}`);
  succeeded(await pupil.trade("BUY", 11, stock));
  succeeded(await playing(host, game.portfolioId).trade("BUY", 5, stock));
  contracts = [];
  for (const [type, option] of [
    ["BUY", "CALL"],
    ["SHORT", "PUT"],
  ]) {
    contracts.push(await contractOn({ ...pupil, game }, stock, option));
    succeeded(await pupil.trade(type, 1, contracts.at(-1)));
  }
  const order = async (terms) =>
    succeeded(await pupil.order({ type: "BUY", quantity: 3, ...terms }));
  succeeded(await pupil.trade("BUY", 7, foreign));
  await order({ kind: "LIMIT", ticker: foreign, limitPrice: "1" });
  await order({ kind: "LIMIT", ticker: stock, limitPrice: "1", timeInForce: "DAY" });
  await order({ kind: "TRAILING_STOP", type: "SELL", ticker: stock, trailPercent: "30" });
  const watched = { ticker: stock, gameId: game.id };
  succeeded(await pupil.client.post("/watchlist", watched));
  const { bid } = succeeded(
    await pupil.client.get(`/products/stocks/${stock}/quote?game=${game.id}`),
  );
  for (const price of [(bid * 1.001).toFixed(4), "900000000"])
    succeeded(await pupil.client.post("/alerts", { ...watched, direction: "ABOVE", price }));
  for (const horizon of ["WEEK", "YEAR"]) {
    const asked = await ask(host, game.id, { kind: "BEATS_INDEX", ticker: stock, horizon });
    succeeded(await answer(pupil.client, asked, 70));
  }
  today = succeeded(await host.post(`/games/${game.id}/clock`, { advance: 3 })).date;
  streamed = await stream.textUntil((text) =>
    [/event: order/, new RegExp(`event: quote\ndata: .*${today}`)].every((event) =>
      event.test(text),
    ),
  );
  stream.close();
}

beforeAll(async () => {
  host = await signUp();
  datasetId = await createDataset(host, ...SOURCES);
  await sql(`UPDATE "Dataset" SET published = true, name = 'Black Monday' WHERE id = $1`, [
    datasetId,
  ]);
  game = succeeded(
    await host.post("/games", {
      ...{ name: "Lesson", feed: "REPLAY", currency: "USD", startingCash: "100000", datasetId },
      ...{ blind: true, startDate: "1987-10-05", execution: "IMMEDIATE", showHoldings: true },
      allowOptions: true,
    }),
  );
  reveal = succeeded(await host.get(`/games/${game.id}/reveal`));
  tickerOf = Object.fromEntries(reveal.instruments.map((row) => [row.realTicker, row.ticker]));
  const [enrolled] = await enrolPupils(host, game.id, ["First Pupil"]);
  pupil = playing(enrolled, enrolled.portfolioId);
  await play();
  const stocks = [tickerOf.REALCO, tickerOf.ECHTAG, contracts[0]];
  fillers = await fillersOf({ host, pupil, game, datasetId, stocks, index: tickerOf["^TRUTH"] });
  return async () => {
    await host.delete(`/games/${game.id}`);
    await host.delete(`/datasets/${datasetId}`);
  };
});

/** What a text shows that a player must not see. What the address itself holds may be echoed. */
function leaksIn({ address, text }) {
  const leaps = { REALCO: 87654321, ECHTAG: 8765432 };
  const futurePrices = reveal.instruments
    .filter(({ realTicker }) => realTicker in leaps)
    .map(({ realTicker, priceFactor }) => Math.floor(leaps[realTicker] * priceFactor));
  const patterns = [
    ...REAL,
    ...(address.includes(datasetId) ? [] : [new RegExp(datasetId)]),
    new RegExp(`\\b(${futurePrices.join("|")})\\.\\d|${tickerOf.LATECO}`),
    // The API's description names every field of every route.
    ...(address.startsWith("/api/openapi") ? [] : [/dayShift/]),
    new RegExp(`${reveal.instruments.map((row) => `\\b${row.priceFactor}\\b`).join("|")}`),
  ];
  const announced = [game.endDate, ...expiryDaysFrom(today)];
  const futureDays = (text.match(/\b21\d\d-\d\d-\d\d/g) ?? []).filter(
    (day) => day > today && !announced.includes(day) && !address.includes(day),
  );
  return [...patterns.flatMap((pattern) => pattern.exec(text)?.[0] ?? []), ...futureDays].map(
    (found) => `${address}: ${found}`,
  );
}

test("the game has all that could leak, and the search finds it where it is allowed", async () => {
  const statement = JSON.stringify(await pupil.statement());
  for (const kind of ["SPLIT", "DIVIDEND", ...contracts]) expect(statement).toContain(kind);
  for (const address of [`/games/${game.id}/reveal`, `/datasets/${datasetId}/bars?ticker=REALCO`]) {
    const text = String((await host.get(address)).bytes);
    expect(leaksIn({ address, text }).length).toBeGreaterThan(1);
  }
});

test("no GET route, link, CSV or XML shows anything real, or anything to come", async () => {
  const answers = await walkGame(
    pupil.client,
    fillers,
    (href) => !namesOtherContract(href, contracts),
  );
  expect(answers.filter(({ status }) => status >= 500)).toEqual([]);
  expect(answers.flatMap(leaksIn)).toEqual([]);
  const read = answers.filter(({ status, text }) => status === 200 && text.includes(today));
  expect(read.filter(({ text }) => text.includes("text/csv")).length).toBeGreaterThan(20);
  expect(read.filter(({ text }) => text.includes("json")).length).toBeGreaterThan(20);
});

test("nor does a chart, which writes its figures for people", async () => {
  const address = `/charts/stocks/${tickerOf.REALCO}?game=${game.id}&fd=1900-01-01&td=2199-12-31&i=DAY&averages=2`;
  const text = String((await pupil.client.get(address)).bytes);
  expect(text).toContain(`, ${today.slice(0, 4)}`);
  // The five days of the last year, and none of the two to come.
  expect(/class="price" points="([^"]*)"/.exec(text)[1].split(" ")).toHaveLength(5);
  // No day before them feeds the average.
  expect(/class="average" points="([^"]*)"/.exec(text)[1].split(" ")).toHaveLength(4);
  expect(leaksIn({ address, text })).toEqual([]);
});

test("nor does a proposal, with its prices, its dates and the cause of its failure", async () => {
  const { id, joinCode } = succeeded(
    await host.post("/games", {
      ...{ name: "Votes", feed: "REPLAY", currency: "USD", startingCash: "100000", datasetId },
      ...{ blind: true, startDate: "1987-10-05", teamSize: 2, teamDecision: "MAJORITY" },
    }),
  );
  const clients = [await signUp(), await signUp()];
  for (const client of clients) succeeded(await client.post("/games/join", { joinCode }));
  const team = { name: "Both", memberIds: clients.map((client) => client.id) };
  const { portfolioId } = succeeded(await host.post(`/games/${id}/teams`, team));
  const [ann, ben] = clients.map((client) => voting({ client, portfolioId }));
  const { instruments } = succeeded(await host.get(`/games/${id}/reveal`));
  const { ticker } = instruments.find(({ realTicker }) => realTicker === "REALCO");
  const proposal = succeeded(await ann.propose([marketOrder("BUY", 1, { ticker })]));
  succeeded(await host.post(`/games/${id}/clock`, { advance: 3 }));
  const failed = await ben.vote(proposal);
  expect(failed.body).toMatchObject({ status: "FAILED", reason: expect.stringContaining(ticker) });
  for (const pattern of REAL) expect(String(failed.bytes)).not.toMatch(pattern);
  succeeded(await host.delete(`/games/${id}`));
});

test("nor does any page", async () => {
  const answers = await walkPages(pupil.client, fillers, `game=${game.id}`);
  expect(answers.filter(({ status }) => status === 200).length).toBeGreaterThan(10);
  expect(answers.flatMap(leaksIn)).toEqual([]);
});

test("nor does the stream", () => {
  expect(streamed).toContain(tickerOf.REALCO);
  expect(leaksIn({ address: "/stream", text: streamed })).toEqual([]);
});

test("a right guess is answered just as a wrong one is", async () => {
  const { client } = pupil;
  const inGame = `game=${game.id}`;
  const answersTo = async (ticker, day, dataset) => {
    const answers = await Promise.all([
      ...["", "/quote", "/histo", "/facts"].map((end) =>
        client.get(`/products/stocks/${ticker}${end}?${inGame}`),
      ),
      client.get(`/products/stocks?${inGame}&q=${ticker}`),
      client.get(`/products/stocks/${tickerOf.REALCO}/histo?${inGame}&fd=${day}&td=${day}`),
      client.get(`/datasets/${dataset}/bars?ticker=${ticker}`),
      client.get(`/charts/stocks/${ticker}?${inGame}`),
      pupil.trade("BUY", 1, ticker),
      pupil.order({ type: "BUY", kind: "LIMIT", limitPrice: "1", quantity: 1, ticker }),
    ]);
    return answers.map(({ status, body }) => {
      const shown = JSON.stringify([body.content, body.i18nKey, body.message, body.error]);
      return [status, shown.replaceAll(ticker, "?")];
    });
  };
  const wrong = await answersTo("WRONGO", "1999-10-05", "none");
  expect(wrong.map(([status]) => status).slice(0, 7)).toEqual([404, 404, 404, 404, 200, 200, 404]);
  expect(await answersTo("REALCO", "1987-10-05", datasetId)).toEqual(wrong);
  expect(await answersTo(tickerOf.LATECO, "1987-10-09", datasetId)).toEqual(wrong);
  const putOn = (ticker) =>
    answersTo(contracts[1].replace(tickerOf.REALCO, ticker), "1987-10-05", datasetId);
  for (const ticker of ["REALCO", tickerOf.LATECO])
    expect(await putOn(ticker)).toEqual(await putOn("WRONGO"));
});

test("history goes back a year, and rates reach only the game's currencies", async () => {
  const read = (path) => pupil.client.get(`${path}?game=${game.id}&fd=1900-01-01`);
  expect((await read(`/products/stocks/${tickerOf.REALCO}/histo`)).body.content).toHaveLength(5);
  expect((await read("/currency-exchanges/EURUSD")).status).toBe(200);
  expect((await read("/currency-exchanges/EURCYP")).status).toBe(404);
  expect((await read("/currency-exchanges/USDUSD")).body.rate).toBe("1");
  expect((await read("/currency-exchanges/GBXGBP")).body.rate).toBe("0.01");
});

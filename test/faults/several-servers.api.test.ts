import { hash } from "node:crypto";
import { readdirSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import pg from "pg";
import sharp from "sharp";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { createDataset } from "../datasets";
import { openStream } from "../event-stream";
import { DELAY_MS, sessionAround } from "../live-install";
import { PASSWORD, signUp, succeeded, visitor } from "../player";
import { hostVote, marketOrder } from "../proposals";
import { hostGame, stockX } from "../replay";
import { runCommand } from "../run-command";
import { sql } from "../sql";
import { dailyTimetable, dayFrom } from "../timetable";
import { startTraders } from "./traders";
import { startTwoServers } from "./two-servers";

const PATIENTLY = { timeout: 60_000, interval: 50 };
const DAY_LENGTH_MS = 500;
const LOOKS_AT_GATE = 20;

let school, database, servers;
beforeAll(async () => {
  school = await startTwoServers();
  ({ database, servers } = school);
  vi.stubEnv("DATABASE_URL", database.url);
  useServer(servers[0]);
});
afterAll(() => school?.stop());

/** For the shared set-up, which knows one server. */
const useServer = ({ url }) => vi.stubEnv("TEST_SERVER_URL", url);
const via = ({ url }, user) => visitor(url, { cookie: user.cookie() });
const until = (condition) => vi.waitUntil(condition, PATIENTLY);
const untilReady = ({ url }) =>
  until(async () => (await visitor(url).get("/ready")).status === 200);
/** A server is ready before it listens again, and ends its streams once more when it does. */
async function untilRecovered() {
  await Promise.all(servers.map(untilReady));
  await until(() => servers.every(({ proxy }) => proxy.carriesEvents()));
}
const count = async (from, values?) =>
  (await sql(`SELECT count(*)::int FROM ${from}`, values))[0].count;

async function streamFrom(server, user, query) {
  useServer(server);
  const stream = await openStream(user, query);
  await stream.next("clock");
  return stream;
}

const untilClosed = (stream) => expect(stream.next("nothing")).rejects.toThrow("The stream ended");

function expectUnavailable({ status, headers, body }) {
  expect([status, headers.get("retry-after"), body.i18nKey]).toEqual([
    503,
    "5",
    "error.api.generic.unavailable",
  ]);
}

/** A running replay whose price rises from 100 by 1 a day, with a sale waiting at `level`. */
async function runningReplay(level) {
  const play = await hostGame([stockX(...Array.from({ length: 400 }, (_, day) => 100 + day))]);
  succeeded(await play.trade("BUY", 5, "X"));
  succeeded(
    await play.order({ type: "SELL", kind: "LIMIT", ticker: "X", quantity: 1, limitPrice: level }),
  );
  return {
    ...play,
    run: () => play.clock({ secondsPerDay: DAY_LENGTH_MS / 1000 }),
    sales: () =>
      count(`"Transaction" WHERE "portfolioId" = $1 AND type = 'SELL'`, [play.portfolioId]),
    async day() {
      const text = `SELECT "clockDate" - date '2020-01-01' AS day FROM "Game" WHERE id = $1`;
      return (await sql(text, [play.game.id]))[0].day;
    },
  };
}

describe("two servers", () => {
  test("started together, they migrate once and print a link that makes one admin", async () => {
    const folders = readdirSync("prisma/migrations").filter((name) => /^\d/.test(name));
    const applied = await sql(`SELECT migration_name AS name FROM _prisma_migrations ORDER BY 1`);
    expect(applied.map(({ name }) => name)).toEqual(folders);

    const [token, other] = servers.map(({ output }) => /\/setup\?token=(\S+)/.exec(output())[1]);
    expect(other).toBe(token);
    const race = await Promise.all(
      servers.map(({ url, name }) =>
        visitor(url).post("/setup", {
          id: name,
          email: `${name}@example.org`,
          password: PASSWORD,
          token,
        }),
      ),
    );
    expect(race.map(({ status }) => status).sort()).toEqual([201, 403]);
  });

  test("a timetable's missed steps are made by one of them", async () => {
    const { client, game } = await hostGame([stockX(...Array(30).fill(100))]);
    const [path, startMs] = [`/games/${game.id}`, Date.now() - 11 * 86_400_000];
    succeeded(await client.put(`${path}/timetable`, dailyTimetable(startMs)));
    // Both poll at the same moment of each second, so both find it due.
    const due = [game.id, `${dayFrom(startMs, 1)}T08:00Z`];
    await sql(`UPDATE "Game" SET "nextStepAt" = $2 WHERE id = $1`, due);
    await until(async () => succeeded(await client.get(path)).announcementCount > 0);
    await sleep(2_000);
    expect(succeeded(await client.get(path))).toMatchObject({
      clock: { date: "2020-01-21" },
      announcementCount: 1,
    });
  });

  test("a sign-in, a picture and a sign-out on one hold on the other", async () => {
    const user = await signUp({}, servers[0].url);
    const there = via(servers[1], user);
    for (const background of ["red", "blue"]) {
      const picture = sharp({ create: { width: 9, height: 9, channels: 3, background } });
      succeeded(
        await user.upload("/images/users", {
          name: "me.png",
          bytes: await picture.png().toBuffer(),
        }),
      );
      const { profileImg } = succeeded(await there.get("/users/me"));
      const { dominant } = await sharp((await there.get(profileImg)).bytes).stats();
      expect(dominant.r > dominant.b ? "red" : "blue").toBe(background);
    }

    const stream = await streamFrom(servers[1], user, "");
    succeeded(await user.post("/users/logout"));
    expect((await there.get("/users/me")).status).toBe(401);
    await untilClosed(stream);
  });

  test("last votes that race on both place one order", async () => {
    const [proposer, ...voters] = (await hostVote(3)).members;
    for (let round = 1; round <= 10; round++) {
      const { id } = succeeded(await proposer.propose([marketOrder("BUY", 1)]));
      const answers = await Promise.all(
        voters.map(({ client }, place) =>
          via(servers[place], client).put(`/proposals/${id}/vote`, { vote: "FOR" }),
        ),
      );
      expect(answers.map(({ status }) => status).sort()).toEqual([200, 409]);
      expect(await proposer.transactions()).toHaveLength(round);
    }
  });

  test("a clock moves one day a period, and its fill and alert reach both, once", async () => {
    const play = await runningReplay(102);
    const alert = { ticker: "X", gameId: play.game.id, direction: "ABOVE", price: 102 };
    succeeded(await play.client.post("/alerts", alert));
    const streams = [];
    for (const server of servers)
      streams.push(await streamFrom(server, play.client, `game=${play.game.id}`));

    const startMs = Date.now();
    await play.run();
    for (const stream of streams) {
      const text = await stream.textUntil((text) => /"date":"2020-01-(0[5-9]|[1-3])/.test(text));
      expect(text.match(/^event: (order|alert)$/gm).sort()).toEqual([
        "event: alert",
        "event: order",
      ]);
      stream.close();
    }
    await play.clock({ running: false });
    expect(await play.day()).toBeLessThanOrEqual((Date.now() - startMs) / DAY_LENGTH_MS);
    expect(await play.sales()).toBe(1);
  });

  test("a price that falls due is polled by one of them", async () => {
    const lastMs = Date.now() - DELAY_MS;
    for (const { yahoo } of servers) {
      yahoo.list("MSFT", { session: sessionAround(lastMs) });
      yahoo.trade("MSFT", lastMs, 400);
    }
    const { client, game } = await hostGame([], { feed: "LIVE" });
    succeeded(await client.get(`/products/stocks/MSFT/quote?game=${game.id}`));
    await sql(`UPDATE "LiveTicker" SET "nextPollAt" = now() WHERE ticker = 'MSFT'`);
    await until(() =>
      count(`"LiveTicker" WHERE ticker = 'MSFT' AND "nextPollAt" > now() + interval '1 min'`),
    );
    const requests = servers.flatMap(({ yahoo }) => yahoo.requests);
    expect(requests.filter(({ ticker }) => ticker === "MSFT")).toHaveLength(2);
  });
});

/** Starts a download that hangs, and answers the server that is at it, then the other. */
async function hangInDownload() {
  const isAtIt = ({ yahoo }) => yahoo.requests.some(({ ticker }) => ticker === "AAA");
  for (const { yahoo } of servers) {
    yahoo.trade("AAA", Date.parse("2020-01-07T15:00Z"), 10);
    yahoo.fail("hang", "AAA");
  }
  const owner = await signUp();
  const terms = { tickers: ["AAA"], fromDate: "2020-01-06", toDate: "2020-01-08" };
  succeeded(await owner.post(`/datasets/${await createDataset(owner)}/downloads`, terms));
  const busy = await until(() => servers.find(isAtIt));
  const idle = servers.find((server) => server !== busy);
  idle.yahoo.mend();
  return [busy, idle];
}

/** Lets `strike` fall while a server's trades wait to commit, and then lets them commit unheard. */
async function strikeInMidTrade(server, strike) {
  const gate = new pg.Client(database.url);
  await gate.connect();
  try {
    const waiting = `pg_locks JOIN pg_stat_activity USING (pid)
      WHERE NOT granted AND relation = '"IdempotencyKey"'::regclass AND application_name = $1`;
    // All traders may be caught at the other server. Then they are let go, and caught anew.
    await until(async () => {
      await gate.query(`BEGIN; LOCK "IdempotencyKey" IN EXCLUSIVE MODE`);
      for (let look = 0; look < LOOKS_AT_GATE; look += 1) {
        if (await count(waiting, [server.name])) return true;
        await sleep(PATIENTLY.interval);
      }
      await gate.query("ROLLBACK");
      return false;
    });
    await strike();
  } finally {
    await gate.end();
  }
}

const cents = (amount) => BigInt(amount.replace(".", ""));
const figuresOf = ({ id, type, ticker, quantity, price, amount }) =>
  [id, type, ticker, Number(quantity), Number(price), Number(amount)].join(" ");

test("after SIGKILL for a server and then the database, every trade is there once", async () => {
  expect(
    await sql(`SELECT current_setting('fsync') AS f, current_setting('synchronous_commit') AS s`),
  ).toEqual([{ f: "on", s: "on" }]);
  const traders = await startTraders(
    servers.map(({ url }) => url),
    16,
  );
  await traders.untilMore(60);
  const play = await runningReplay(103);
  const [victim, survivor] = await hangInDownload();
  await play.run();

  let cutOff;
  await strikeInMidTrade(victim, () => {
    cutOff = traders.inFlight().filter(({ url }) => url === victim.url);
    return victim.kill();
  });
  // Spares the wait for the end of the dead server's lease.
  await sql(`UPDATE "DatasetDownload" SET "dueAt" = now()`);
  const dayOfKill = await play.day();
  await traders.untilMore(60);
  expect(cutOff.filter(({ answer }) => answer === null).length).toBeGreaterThan(0);
  await until(async () => (await play.day()) > dayOfKill && (await play.sales()) > 0);
  await until(() =>
    count(`"DatasetDownload" WHERE "dueAt" IS NULL AND items->0->>'status' = 'STORED'`),
  );
  const restarting = victim.restart();
  await traders.untilMore(60);
  await restarting;
  await traders.untilMore(60);

  await strikeInMidTrade(survivor, survivor.proxy.silenceOpenConnections);
  const unheardKeys = () =>
    traders
      .inFlight()
      .filter(({ url }) => url === survivor.url)
      .map(({ key }) => key);
  await until(async () => {
    const keys = unheardKeys();
    const committed = await sql(`SELECT note FROM "Transaction" WHERE note = ANY($1)`, [keys]);
    return committed.some(({ note }) => unheardKeys().includes(note));
  });
  const inFlight = traders.inFlight();
  await database.kill();
  survivor.proxy.cutOpenConnections();
  await until(() => inFlight.every((attempt) => "answer" in attempt));
  expect(inFlight.filter(({ answer }) => answer.status === 503).length).toBeGreaterThan(0);
  for (const { url } of servers) expectUnavailable(await visitor(url).get("/ready"));

  await database.start();
  await untilRecovered();
  const dayOfReturn = await play.day();
  await traders.untilMore(60);
  const users = await traders.finish();
  await until(async () => (await play.day()) > dayOfReturn);
  expect(await play.sales()).toBe(1);

  for (const { answer } of traders.attempts) if (answer?.status === 503) expectUnavailable(answer);
  const stored = await sql(`SELECT * FROM "Transaction" WHERE "userId" = ANY($1)`, [
    users.map(({ id }) => id),
  ]);
  expect(stored.map((row) => `${row.note} ${figuresOf(row)}`).sort()).toEqual(
    [...traders.acknowledged].map(([key, trade]) => `${key} ${figuresOf(trade)}`).sort(),
  );
  for (const { id, portfolioId, held, get } of users) {
    const trades = [...traders.acknowledged.values()].filter(({ userId }) => userId === id);
    const { cash, positions } = succeeded(await get(`/portfolios/${portfolioId}`));
    expect(cents(cash)).toBe(trades.reduce((sum, { amount }) => sum + cents(amount), 10_000_000n));
    expect(positions.map(({ ticker, quantity }) => [ticker, Number(quantity)]).sort()).toEqual(
      Object.entries(held)
        .filter(([, shares]) => shares > 0)
        .sort(),
    );
  }
  expect(await runCommand(["verify"], { DATABASE_URL: database.url })).toMatchObject({
    exitCode: 0,
  });
  for (const { output } of servers) {
    expect(output().match(/"level":(50|"error").*/g)).toEqual([
      expect.stringContaining("the database is away"),
    ]);
  }
});

test("a silent database gets a 503 and a page that says so, and silent connections are replaced", async () => {
  const [hung, halfDead] = servers;
  const play = await runningReplay(101);
  const inGame = `game=${play.game.id}`;
  const streams = [];
  for (const server of servers) streams.push(await streamFrom(server, play.client, inGame));
  const linesBefore = hung.output().split("\n").length;

  hung.proxy.hang();
  halfDead.proxy.silenceOpenConnections();
  const client = via(hung, play.client);
  const [page, ...answers] = await Promise.all([
    fetch(`${hung.url}/portfolio`, { headers: { "accept-language": "de" } }),
    client.get("/ready"),
    client.post(`/games/${play.game.id}/clock`, { advance: 1 }),
    ...Array.from({ length: 30 }, () => client.get("/users/me")),
  ]);
  answers.forEach(expectUnavailable);
  expect([page.status, page.headers.get("retry-after")]).toEqual([503, "5"]);
  const html = await page.text();
  expect(html).toContain("<h1>Paper Street ist gleich wieder da</h1>");
  const styleHash = hash("sha256", /<style>(.*)<\/style>/s.exec(html)[1], "base64");
  expect(Object.fromEntries(page.headers)).toMatchObject({
    "content-security-policy": `default-src 'none'; img-src 'self'; style-src 'sha256-${styleHash}'; frame-ancestors 'none'`,
    "x-content-type-options": "nosniff",
    "x-frame-options": "DENY",
    "x-request-id": expect.any(String),
  });
  expect((await visitor(hung.url).get("/health")).status).toBe(200);
  await Promise.all(streams.map(untilClosed));

  hung.proxy.mend();
  await untilRecovered();
  expect(
    hung
      .output()
      .split("\n")
      .slice(linesBefore - 1)
      .filter((line) => /"level":([45]0|"warn"|"error")/.test(line)).length,
  ).toBeLessThan(5);
  for (const [index, server] of servers.entries())
    streams[index] = await streamFrom(server, play.client, inGame);
  await play.run();
  for (const stream of streams) {
    expect(await stream.next("order")).toMatchObject({ status: "FILLED" });
    stream.close();
  }
});

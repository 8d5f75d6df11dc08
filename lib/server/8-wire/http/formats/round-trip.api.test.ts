import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { ALL_CONTRACTS } from "@/test/all-contracts";
import { newWorld } from "@/test/permissions/world";
import { newUsername, signUp, succeeded } from "@/test/player";
import { hostGame, stockX } from "@/test/replay";
import { hostTeams } from "@/test/teams";
import { dailyTimetable } from "@/test/timetable";
import { awkwardLine, awkwardText, valuesInXml } from "@/test/xml";

const world = newWorld();
const SEEDED = { seed: 7, numRuns: 8 };
const asXml = { accept: "application/xml" };
const named = awkwardLine.map((line) => `a${line}`);
let replay;

beforeAll(async () => {
  replay = await hostGame([stockX(10, 11, 12)]);
});

test("JSON and XML carry the same values", async () => {
  const { client, game, portfolioId } = replay;
  await fc.assert(
    fc.asyncProperty(named, awkwardText, fc.boolean(), async (name, text, pretty) => {
      succeeded(await client.patch("/users/me", { fullName: name, headline: null }));
      succeeded(await client.patch(`/games/${game.id}`, { name }));
      const terms = { type: "BUY", ticker: "X", quantity: 1, portfolioId, note: name };
      const trade = succeeded(await client.post("/actions/transactions", terms));
      const comment = { targetActionId: trade.id, text: `a${text}\r\u0001z` };
      const { id } = succeeded(await client.post("/actions/comments", comment));
      const read = async (path) => {
        const address = pretty ? path + (path.includes("?") ? "&pretty" : "?pretty") : path;
        const json = succeeded(await client.get(address));
        expect(valuesInXml((await client.get(address, asXml)).bytes), path).toStrictEqual(json);
        return json;
      };
      expect((await read(`/actions/comments/${id}`)).text).toBe(comment.text);
      expect((await read("/users/me")).fullName).toBe(name.trim());
      await read(`/games/${game.id}`);
      await read(`/portfolios/${portfolioId}`);
      await read(`/actions/transactions?portfolio=${portfolioId}`);
      await read(`/users/feed?game=${game.id}`);
      await read(`/products/stocks/X/histo?game=${game.id}`);
      await read("/orders");
    }),
    SEEDED,
  );
});

describe("GET then PUT or PATCH changes nothing", () => {
  const account = async (text, flag) => {
    const client = await world.member();
    succeeded(
      await client.patch("/users/me", {
        fullName: text,
        headline: flag ? text : null,
        shareTrades: flag,
      }),
    );
    return [client, "/users/me"];
  };
  const changed = async (path, changes) => {
    const host = await world.host();
    succeeded(await host.patch(path, changes));
    return [host, path];
  };
  async function firedAlert() {
    const { client, game, clock } = await hostGame([stockX(10, 11, 12)]);
    const terms = { ticker: "X", gameId: game.id, direction: "ABOVE", price: "10.5" };
    const { id } = succeeded(await client.post("/alerts", terms));
    await clock({ advance: 1 });
    return [client, `/alerts/${id}`];
  }
  /** Each puts a resource into some state, and gives who may write it and where. */
  const STATES = {
    "PUT /users/{id}": account,
    "PATCH /users/{id}": account,
    "PATCH /datasets/{id}": async (name) =>
      changed(`/datasets/${await world.datasetId()}`, { name }),
    "PATCH /datasets/{id}/doubts/{doubtId}": async (_, flag) =>
      changed(`/datasets/${await world.unusedDatasetId()}/doubts/${await world.doubtId()}`, {
        decision: flag ? "REPAIR" : null,
      }),
    "PATCH /games/{id}": async (name, showHoldings) =>
      changed(`/games/${await world.gameId()}`, { name, showHoldings }),
    "PATCH /games/{id}/members/{userId}": async (_, flag) =>
      changed(`/games/${await world.gameId()}/members/${await world.ownerId()}`, {
        role: flag ? "CO_HOST" : "PLAYER",
      }),
    async "PUT /games/{id}/timetable"(_, paused) {
      const path = `/games/${replay.game.id}/timetable`;
      const holidays = paused ? [] : [{ firstDate: "2020-01-01", lastDate: "2020-01-02" }];
      succeeded(await replay.client.put(path, dailyTimetable(Date.now(), { paused, holidays })));
      return [replay.client, path];
    },
    async "PATCH /alerts/{id}"(_, seen) {
      const [client, path] = await world.once("alert", firedAlert);
      succeeded(await client.patch(path, { seen }));
      return [client, path];
    },
    async "PATCH /orders/{id}"(note, byAmount) {
      const terms = byAmount
        ? { kind: "LIMIT", amount: 50, limitPrice: 5, stopLoss: 4 }
        : { kind: "TRAILING_STOP", quantity: 1, trailPercent: 5 };
      const { id } = succeeded(await replay.order({ type: "BUY", ticker: "X", note, ...terms }));
      return [replay.client, `/orders/${id}`];
    },
    async "PATCH /teams/{id}"(name) {
      const { client, teams } = await world.once("teams", () => hostTeams([2]));
      const path = `/teams/${teams[0].id}`;
      succeeded(await client.patch(path, { name }));
      return [client, path];
    },
    async "PUT /portfolios/{id}/plan"(_, invests) {
      const [client, path] = [await world.owner(), `/portfolios/${await world.saverId()}/plan`];
      const targets = invests ? [{ ticker: "X", percent: "12.5" }] : [];
      succeeded(await client.put(path, { targets, rebalance: "YEARLY" }));
      return [client, path];
    },
    // Other tests rely on these two as they are.
    "PUT /settings": async () => [await world.admin(), "/settings"],
    "PUT /provider": async () => [await world.admin(), "/provider"],
  };

  test("on every route that has both", () => {
    const readable = ALL_CONTRACTS.filter(({ method }) => method === "GET").map(({ path }) => path);
    const writes = ALL_CONTRACTS.filter(
      ({ method, path, jsonOnly }) =>
        ["PUT", "PATCH"].includes(method) && readable.includes(path) && !jsonOnly,
    ).map(({ method, path }) => `${method} ${path}`);
    // GET /users is the list, and PUT /users is PUT /users/me.
    expect(writes.sort()).toEqual([...Object.keys(STATES), "PUT /users"].sort());
  });

  test("also for an alert that still waits", async () => {
    const { client, game } = replay;
    const terms = { ticker: "X", gameId: game.id, direction: "ABOVE", price: "99" };
    const alert = succeeded(await client.post("/alerts", terms));
    expect(succeeded(await client.patch(`/alerts/${alert.id}`, alert))).toEqual(alert);
  });

  test("also for the host's membership, whose role nobody else can be given", async () => {
    const [host, members] = [await world.host(), `/games/${await world.gameId()}/members`];
    const own = succeeded(await host.get(`${members}/${host.id}`));
    expect(succeeded(await host.patch(`${members}/${host.id}`, own))).toEqual(own);
    expect((await host.patch(`${members}/${await world.ownerId()}`, own)).status).toBe(409);
  });

  test.each(Object.entries(STATES))("%s", async (route, prepare) => {
    await fc.assert(
      fc.asyncProperty(named, fc.boolean(), async (text, flag) => {
        const [client, path] = await prepare(text, flag);
        const before = succeeded(await client.get(path));
        for (const type of ["application/json", "application/xml"]) {
          const { bytes, headers } = await client.get(path, { accept: type });
          const sent = { "content-type": type, "if-match": headers.get("etag") };
          expect(
            succeeded(await client.send(route.split(" ")[0], path, String(bytes), sent)),
          ).toEqual(before);
          expect(succeeded(await client.get(path))).toEqual(before);
        }
      }),
      { ...SEEDED, numRuns: 5 },
    );
  });
});

test("fields= never widens an answer, in any format", async () => {
  const [player, other] = [await signUp(), await signUp({ fullName: "Ann" })];
  const ownNames = Object.keys(succeeded(await other.get("/users/me")));
  const shown = succeeded(await player.get(`/users/${other.id}`));
  expect(shown).not.toHaveProperty("email");
  const names = fc.subarray(
    [...ownNames, "passwordHash", "__proto__", "constructor", "*", "content"],
    { minLength: 1 },
  );
  await fc.assert(
    fc.asyncProperty(names, fc.boolean(), async (fields, inList) => {
      const path = inList ? `/users?q=${other.id}&` : `/users/${other.id}?`;
      const read = (accept) => player.get(`${path}fields=${fields.join()}`, { accept });
      const itemIn = (answer) => (inList ? answer.content[0] : answer);
      const expected = Object.fromEntries(
        Object.entries(shown).filter(([name]) => fields.includes(name)),
      );
      expect(itemIn((await read("application/json")).body)).toEqual(expected);
      expect(itemIn(valuesInXml((await read("application/xml")).bytes))).toEqual(expected);
      const [row = {}] = parse((await read("text/csv")).bytes, { columns: true });
      const filled = (entries) => entries.filter(([name, value]) => value && name !== "links");
      expect(filled(Object.entries(row))).toEqual(filled(Object.entries(expected)));
    }),
    { ...SEEDED, numRuns: 20 },
  );
});

test("a CSV body enrols a class, and a bad one says why and enrols nobody", async () => {
  const [host, path] = [await world.host(), `/games/${await world.gameId()}/pupils`];
  const csv = `\ufeffid;fullName\r\n${newUsername()};Zoë Roy\r\n${newUsername()};Łukasz Nowak\r\n`;
  const type = { "content-type": "text/csv" };
  expect((await host.post(path, `${csv}a;b;c`, type)).body.error).toMatch(/^Line 4 has a cell/);
  const { slips } = succeeded(await host.post(path, csv, type));
  expect(slips.map(({ fullName }) => fullName)).toEqual(["Zoë Roy", "Łukasz Nowak"]);
});

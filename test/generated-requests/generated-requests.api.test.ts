import { hash } from "node:crypto";
import fc from "fast-check";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { ADMIN_ENV } from "../admin-account";
import { ALL_CONTRACTS } from "../all-contracts";
import { nameOf, requestIn, statusesOf } from "../permissions/requests";
import { newWorld, ROLES } from "../permissions/world";
import { startInstall } from "../start-install";
import { oddDerivedGames, oddGames } from "./odd-games";
import { playOddGame } from "./play-odd-game";
import { onOtherFeed, requestsLike } from "./requests";
import { send } from "./send";

const SEED = Number(process.env.FUZZ_SEED ?? 1);
/** For each route and each kind of request. */
const RUNS = Number(process.env.FUZZ_RUNS ?? 5);

/** Its success may end an account, a sign-in or a game, so it gets a world of its own. */
const spoils = ({ method, path }) =>
  method === "DELETE" ||
  (method !== "GET" &&
    /^\/(users|password-resets|portfolios|games\/.*(join|members|end|clock))/.test(path));
/** Reads come after the writes whose odd values they must show, and before anything is erased. */
const turnOf = (contract) => (spoils(contract) ? 2 : contract.method === "GET" ? 1 : 0);
const CONTRACTS = ALL_CONTRACTS.toSorted((a, b) => turnOf(a) - turnOf(b));

const shared = newWorld();
const tally = { valid: 0, succeeded: 0, routes: 0, routesThatSucceeded: 0 };
let install;
let known: string[];

beforeAll(async () => {
  install = await startInstall({ isBusy: true, env: { ...ADMIN_ENV, RATE_LIMITS: "off" } });
  vi.stubEnv("TEST_SERVER_URL", install.url);
  vi.stubEnv("DATABASE_URL", install.databaseUrl);
  const parts = ["gameId", "ownerId", "portfolioId", "datasetId", "transactionId", "orderId"];
  known = await Promise.all([...parts, "pictureId", "pupilId"].map((part) => shared[part]()));
  known.push(`user:${await shared.ownerId()}`, "stock:NXT.L", `stock:X@${await shared.gameId()}`);
  // What the reads name is made now, as a generated write could stand in its way.
  for (const contract of CONTRACTS)
    if (contract.method === "GET") await requestIn(shared, contract);
}, 600_000);

afterAll(async () => {
  vi.unstubAllEnvs();
  await install?.stop();
});

/** The one who gets furthest with the route's row, and of those the most ordinary. */
function roleFor(contract): string | undefined {
  const statuses = statusesOf(contract);
  return ["owner", "host", "member", "admin"].find((role) => statuses[ROLES.indexOf(role)] < 300);
}

function runsOf(contract, kind: string): number {
  if (kind === "invalid") return RUNS;
  if (kind !== "wrapped" && !contract.query && !contract.body) return 1;
  // Each success invents years of prices.
  return contract.path === "/datasets/generated" ? Math.ceil(RUNS / 8) : RUNS;
}

test.each(CONTRACTS.map((contract) => [nameOf(contract), contract]))(
  "%s",
  async (name, contract) => {
    // By its name, so that a new route leaves the requests of the others as they are.
    const seed = hash("sha256", `${SEED} ${name}`, "buffer").readInt32BE();
    const world = spoils(contract) ? newWorld() : shared;
    const role = roleFor(contract);
    const client = await world[role ?? "host"]();
    const start = await requestIn(world, contract);
    const kinds = requestsLike(contract, start, known);
    const twin = world === shared && (await onOtherFeed(contract, start, shared));
    if (twin) kinds.twin = requestsLike(contract, twin, known).valid;
    const faults = [];
    let successes = 0;
    for (const [kind, requests] of Object.entries(kinds)) {
      const numRuns = runsOf(contract, kind);
      for (const request of fc.sample(requests, { seed, numRuns })) {
        const { status, fault } = await send(contract, client, request);
        if (fault) faults.push(fault);
        if (status < 300) successes += 1;
        if (kind !== "valid" || !role) continue;
        tally.valid += 1;
        if (status < 300) tally.succeeded += 1;
      }
    }
    if (role) tally.routes += 1;
    if (role && successes > 0) tally.routesThatSucceeded += 1;
    expect(faults).toEqual([]);
  },
);

test("a fair share of the valid requests got through", () => {
  expect(tally.succeeded / tally.valid).toBeGreaterThan(0.4);
  expect(tally.routesThatSucceeded / tally.routes).toBeGreaterThan(0.9);
});

test.each([
  ["stocks", oddGames],
  ["options", oddDerivedGames(false)],
  ["bonds and options", oddDerivedGames(true)],
])(
  "games of %s at the limits of their prices and rules can be played, ranked and debriefed",
  async (_name, games) => {
    const faults = [];
    let placed = 0;
    for (const game of fc.sample(games, { seed: SEED, numRuns: Math.ceil(RUNS / 2) }))
      placed += await playOddGame(game, faults);
    expect(faults).toEqual([]);
    expect(placed).toBeGreaterThan(0);
  },
  600_000,
);

test("the server and its background jobs logged no error", () => {
  const lines = install.output().split("\n");
  const errors = lines.filter((line) => /"level":[56]0|Error\b/.test(line));
  // A job that starts on an overloaded machine may wait too long for a connection, and tries again.
  expect(errors.filter((line) => !/"level":40.*trying to connect/.test(line))).toEqual([]);
});

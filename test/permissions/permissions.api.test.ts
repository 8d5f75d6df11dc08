import { expect, test } from "vitest";
import { hrefOf } from "@/lib/contract/route-contract";
import { ALL_CONTRACTS } from "../all-contracts";
import { GAME_NAME, newWorld, ROLES } from "./world";

/**
 * By route: the status that each of ROLES gets, and a function from a world to the request. That has
 * the path's parameters, and `query`, `body` or `file`; parameters and query values may be promises.
 */
const ROWS = Object.assign(
  {},
  ...Object.values(import.meta.glob("./*-rows.ts", { eager: true })).flatMap(Object.values),
);
const nameOf = ({ method, path }) => `${method} ${path}`;
const shared = newWorld();

async function awaited(values = {}) {
  return Object.fromEntries(
    await Promise.all(Object.entries(values).map(async ([name, value]) => [name, await value])),
  );
}

async function send(contract, client, { query, body, file, ...params }) {
  const href = hrefOf(contract, params, query);
  if (file) return client.upload(href, file, body);
  // A stream never ends, and its head says enough.
  return client.send(contract.path === "/stream" ? "HEAD" : contract.method, href, body);
}

/** To an outsider, what is hidden must look just like what does not exist. */
async function expectToLearnNothing(contract, world, request, answer) {
  const { id, joinCode } = await world.game();
  if (answer.status === 200)
    expect(answer.bytes.toString()).not.toMatch(new RegExp(`${id}|${joinCode}|${GAME_NAME}`));
  if (answer.status !== 404) return;
  const unknown = JSON.parse(
    JSON.stringify({ ...request, file: undefined }).replace(
      /"(\w{24}|u[0-9a-f]{12})"/g,
      `"${"0".repeat(24)}"`,
    ),
  );
  const other = await send(contract, await world.member(), { ...unknown, file: request.file });
  expect([other.status, other.body?.error]).toEqual([404, answer.body?.error]);
}

test("every route has a row, and every row a route", () => {
  expect(Object.keys(ROWS).sort()).toEqual(ALL_CONTRACTS.map(nameOf).sort());
});

test.each(ALL_CONTRACTS.map((contract) => [nameOf(contract), contract]))(
  "%s",
  async (name, contract) => {
    const [statuses, makeRequest = () => ({})] = ROWS[name];
    const expected = statuses.split(" ").map(Number);
    const got = [];
    for (const [place, role] of ROLES.entries()) {
      // What changes something gets a world of its own.
      const world = contract.method !== "GET" && expected[place] < 300 ? newWorld() : shared;
      const request = await awaited(await makeRequest(world));
      request.query = await awaited(request.query);
      const answer = await send(contract, await world[role](), request);
      got.push(`${role} ${answer.status}`);
      if (role === "member" && world === shared)
        await expectToLearnNothing(contract, world, request, answer);
    }
    expect(got).toEqual(ROLES.map((role, place) => `${role} ${expected[place]}`));
  },
);

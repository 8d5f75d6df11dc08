// Slow: it makes a world for each write that succeeds.
import { expect, test } from "vitest";
import { successStatusesOf } from "@/lib/server/8-wire/openapi/responses";
import { ALL_CONTRACTS } from "../all-contracts";
import { nameOf, requestIn, ROWS, send, statusesOf } from "./requests";
import { GAME_NAME, newWorld, ROLES } from "./world";

const shared = newWorld();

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
  async (_, contract) => {
    const expected = statusesOf(contract);
    const successes = expected.filter((status) => status < 400);
    expect(successStatusesOf(contract), "the documented statuses").toEqual(
      expect.arrayContaining(successes),
    );
    const got = [];
    for (const [place, role] of ROLES.entries()) {
      // What changes something gets a world of its own.
      const world = contract.method !== "GET" && expected[place] < 300 ? newWorld() : shared;
      const request = await requestIn(world, contract);
      const answer = await send(contract, await world[role](), request);
      got.push(`${role} ${answer.status}`);
      if (role === "member" && world === shared)
        await expectToLearnNothing(contract, world, request, answer);
    }
    expect(got).toEqual(ROLES.map((role, place) => `${role} ${expected[place]}`));
  },
);

// Slow: it makes a world for each write that succeeds.
import { expect, test } from "vitest";
import { ALL_CONTRACTS } from "../all-contracts";
import { nameOf, send } from "./requests";
import { TEAM_TABLE } from "./team-table";
import { newTeamWorld, OWN_SECRET, TEAM_ROLES, TEAM_SECRET } from "./team-world";

const CONCERNS_TEAMS =
  /^\/(portfolios|orders|actions\/transactions|proposals)\b|\/(teams|contributions|submissions|gradebook)\b|debrief$/;

const shared = {};

test("every route that concerns a team has a row", () => {
  const concerned = ALL_CONTRACTS.filter(({ path }) => CONCERNS_TEAMS.test(path)).map(nameOf);
  expect(concerned.filter((name) => !(name in TEAM_TABLE))).toEqual([]);
});

test.each(
  Object.entries(TEAM_TABLE).flatMap(([name, [byRules]]) =>
    Object.keys(byRules).map((rules) => [name, rules]),
  ),
)("%s, under %s", async (name, rules) => {
  const contract = ALL_CONTRACTS.find((one) => nameOf(one) === name);
  const [byRules, requestIn, tells] = TEAM_TABLE[name];
  const expected = byRules[rules].split(" ").map(Number);
  const got = [];
  for (const [place, role] of TEAM_ROLES.entries()) {
    const changes = contract.method !== "GET" && expected[place] < 300;
    const world = await (changes ? newTeamWorld(rules) : (shared[rules] ??= newTeamWorld(rules)));
    const { status, bytes } = await send(contract, world[role], await requestIn(world));
    got.push(`${role} ${status}`);
    if (role === "rival") expect(String(bytes)).not.toContain(TEAM_SECRET);
    if (["teammate", "rival"].includes(role)) expect(String(bytes)).not.toContain(OWN_SECRET);
    else if (name.startsWith("GET /assignments/{id}/submissions") && status === 200)
      expect(String(bytes)).toContain(OWN_SECRET);
    if (role === "teammate" && tells) expect(String(bytes)).toContain(TEAM_SECRET);
  }
  expect(got).toEqual(TEAM_ROLES.map((role, place) => `${role} ${expected[place]}`));
});

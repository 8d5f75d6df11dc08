import { expect, test } from "vitest";
import { dealTeams } from "./deal-teams";

test.each([
  [0, 4, []],
  [3, 4, [3]],
  [5, 4, [3, 2]],
  [8, 4, [4, 4]],
  [30, 4, [4, 4, 4, 4, 4, 4, 3, 3]],
])("%i players in teams of up to %i make %j, with each dealt once", (count, size, sizes) => {
  const players = [...Array(count).keys()];
  const teams = dealTeams(players, size, (limit) => limit >> 1);
  expect(teams.map(({ length }) => length)).toEqual(sizes);
  expect(teams.flat().sort((a, b) => a - b)).toEqual(players);
});

test("each of the 24 ways to draw four players gives another deal", () => {
  const deals = [...Array(24).keys()].map((way) => {
    let rest = way;
    const digit = (limit) => [rest % limit, (rest = Math.floor(rest / limit))][0];
    return dealTeams([..."abcd"], 2, digit).join("|");
  });
  expect(new Set(deals).size).toBe(24);
});

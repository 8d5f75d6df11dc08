import { beforeAll, expect, test } from "vitest";
import { succeeded } from "@/test/player";
import { proposer, vote } from "@/test/proposals";
import { stockX } from "@/test/replay";
import { sql } from "@/test/sql";
import { hostTeams } from "@/test/teams";

// X splits 2 for 1 on the third day, pays 0.50 on the fourth, and leaps on the fifth.
const X = stockX("100", "110", "60,60,60,60,0,0,2", "62,62,62,62,0,0.5,1", "999", "999");
const ENDING = { ...stockX("20", "15"), ticker: "Y" };

let host, team, rivals, ann, bob, cat;

beforeAll(async () => {
  const rules = { teamDecision: "MAJORITY", execution: "IMMEDIATE", allowShort: true };
  host = await hostTeams([3, 1], rules, [X, ENDING]);
  [team, rivals] = host.teams;
  [ann, bob, cat] = team.players.map(({ client }) => client);
  const propose = proposer(team.portfolioId);
  async function turnDown(note, terms) {
    const proposal = await propose(ann, note, terms);
    for (const voter of [bob, cat]) await vote(voter, proposal, "AGAINST");
  }
  await vote(bob, await propose(ann, "Passes", { quantity: 4 }));
  await turnDown("Buy", { quantity: 10 });
  await turnDown("Short", { type: "SHORT", ticker: "Y", quantity: 3 });
  await turnDown("Limit", { kind: "LIMIT", limitPrice: 1 });
  await host.clock({ advance: 1 });
  const { id } = await propose(bob, "Sell", { type: "SELL", quantity: 2 });
  await sql(`UPDATE "Proposal" SET "expiresAt" = now() - interval '1 day' WHERE id = $1`, [id]);
  await cat.put(`/proposals/${id}/vote`, { vote: "FOR" });
  await host.clock({ advance: 2 });
  succeeded(await cat.post(`/teams/${team.id}/messages`, { text: "Goodbye" }));
});

test("turned-down proposals are valued up to the game's clock", async () => {
  const read = async () => succeeded(await bob.get(`/portfolios/${team.portfolioId}/turned-down`));
  await expect.poll(async () => (await read()).count, { timeout: 10_000 }).toBe(4);
  const { content, date } = await read();
  expect(date).toBe("2020-01-04");
  expect(content.map(({ note, status, gain }) => [note, status, gain])).toEqual([
    ["Sell", "EXPIRED", "-30.00"], // 2 × 110 − 4 × (62 + 0.50)
    ["Limit", "REJECTED", null],
    ["Short", "REJECTED", "15.00"], // 3 × (20 − 15)
    ["Buy", "REJECTED", "250.00"], // 20 × (62 + 0.50) − 10 × 100
  ]);
});

test("each member's deeds are counted, and stay with the team when they move", async () => {
  succeeded(await host.client.post(`/teams/${rivals.id}/members`, { userId: cat.id }));
  const fields =
    "userId,role,proposalCount,passedCount,votesFor,votesAgainst,tradeCount,messageCount";
  const { bytes } = await ann.get(
    `/teams/${team.id}/contributions.csv?sort=proposalCount,desc&fields=${fields}`,
  );
  expect(String(bytes).trim().split("\r\n").slice(1)).toEqual([
    `${ann.id},CAPTAIN,4,1,0,0,1,0`,
    `${bob.id},MEMBER,1,0,1,3,0,0`,
    `${cat.id},FORMER,0,0,0,3,0,1`,
  ]);
  const all = succeeded(await host.client.get(`/games/${host.game.id}/contributions`)).content;
  expect(all.map(({ teamName }) => teamName.at(-1)).join("")).toBe("11122");
});

test("a member's proposals, votes and trades are listed", async () => {
  const list = async ({ id }, kind) =>
    succeeded(await ann.get(`/teams/${team.id}/contributions/${id}?kind=${kind}`)).content;
  expect((await list(bob, "VOTE")).map(({ note, vote }) => `${note} ${vote}`)).toEqual([
    "Limit AGAINST",
    "Short AGAINST",
    "Buy AGAINST",
    "Passes FOR",
  ]);
  expect(await list(bob, "PROPOSAL")).toMatchObject([{ note: "Sell", date: "2020-01-02" }]);
  expect(await list(ann, "TRADE")).toMatchObject([
    { note: "Passes", orders: [{ type: "BUY", ticker: "X", quantity: "4" }] },
  ]);
  expect(await list(bob, "TRADE")).toEqual([]);
});

import { expect, test } from "vitest";
import { hostEconomy } from "@/test/economy-game";
import { followLinks } from "@/test/follow-links";
import { ask } from "@/test/forecasts";
import { newWorld } from "@/test/permissions/world";
import { succeeded, visitor } from "@/test/player";
import { hostVote, marketOrder } from "@/test/proposals";
import { stockX, hostGame } from "@/test/replay";
import { schemaChecker } from "@/test/schema-checker";
import { hostTeams } from "@/test/teams";
import { dailyTimetable } from "@/test/timetable";

/** GET routes to which no answer can link, and why. */
const UNLINKED = {
  "/api/identity/callback": "only the identity provider sends a browser there",
  "/api/identity/sign-up": "it exists only in the middle of a first sign-in with that provider",
  "/api/docs/{name}": "the page at /api/docs loads these",
};

/** A teacher with a dataset, a class, and one of everything that a player can have. */
async function busyHost(world) {
  const [host, game] = await Promise.all([world.host(), world.game()]);
  const post = async (path, body) => succeeded(await host.post(path, body));
  const terms = { type: "BUY", ticker: "X", quantity: 1, portfolioId: game.portfolioId };
  const { id: targetActionId } = await post("/actions/transactions", terms);
  const watched = { ticker: "X", gameId: game.id };
  await Promise.all([
    world.pupilId(),
    world.downloadId(),
    world.doubtId(),
    world.pictureId(),
    world.transactionId(),
    post("/orders", { ...terms, kind: "LIMIT", limitPrice: 1 }),
    post("/actions/likes", { targetActionId }),
    post("/actions/comments", { targetActionId, text: "Cheap" }),
    post(`/games/${game.id}/announcements`, { text: "Hello" }),
    host.put(`/games/${game.id}/timetable`, dailyTimetable(Date.now())),
    ask(host, game.id),
    post("/watchlist", { ticker: "AAPL" }),
    post("/alerts", { ...watched, direction: "ABOVE", price: 500 }),
  ]);
  await post(`/games/${game.id}/clock`, { advance: 1 });
  return host;
}

test("links alone lead to every GET route, and each answer is as the document says", async () => {
  const world = newWorld();
  const blind = await hostGame([stockX(10, 11, 12)], { blind: true });
  const clients = [await busyHost(world), await world.owner(), blind.client, await world.admin()];
  const economy = await hostEconomy({ seed: "walk", period: "MONTH" });
  succeeded(await economy.trade("BUY", 1, (await economy.stocks())[0].id));
  await economy.clock({ advance: 2 });
  const saver = await hostGame([stockX(10, 11, 12)], { income: 100 });
  await saver.clock({ advance: 2 });
  const inTeams = await hostTeams([1], { teamDecision: "MAJORITY" });
  const [{ id: teamId, players }] = inTeams.teams;
  succeeded(await players[0].client.post(`/teams/${teamId}/messages`, { text: "Hello" }));
  clients.push(inTeams.client, players[0].client);
  clients.push(economy.client, saver.client);
  const vote = await hostVote(2);
  await vote.carry([marketOrder("BUY", 1)]);
  clients.push(vote.members[0].client);
  const { token } = succeeded(await clients[0].post("/tokens", { name: "Bot", scope: "READ" }));
  const headers = { authorization: `Bearer ${token}` };
  clients.push({ send: (method, href) => visitor().send(method, href, undefined, headers) });
  const { links } = succeeded(await visitor().get("/api"));
  const document = succeeded(await visitor().get(links.find(({ rel }) => rel === "openapi").href));

  const faultsOf = schemaChecker(document);
  const walks = await Promise.all(clients.map((client) => followLinks(client, document, faultsOf)));
  expect(walks.flatMap(({ faults }) => faults)).toEqual([]);
  const reached = new Set(walks.flatMap((walk) => [...walk.reached]));
  const unreached = Object.keys(document.paths).filter(
    (path) => document.paths[path].get && !reached.has(path),
  );
  expect(unreached.sort()).toEqual(Object.keys(UNLINKED).sort());
});

test("only an admin is shown the links to the admin's routes", async () => {
  const world = newWorld();
  const relsOf = async (client) => succeeded(await client.get("/api")).links.map(({ rel }) => rel);
  const [members, admins] = [await relsOf(await world.member()), await relsOf(await world.admin())];
  expect(admins.filter((rel) => !members.includes(rel))).toEqual([
    "metrics",
    "serviceFailures",
    "settings",
    "auditRecords",
    "backups",
  ]);
});

test("the docs serve no other file of their package", async () => {
  for (const name of ["package.json.json", "index.html", "..%2Fzod%2Findex.js", "constructor"])
    expect((await visitor().get(`/docs/${name}`)).status, name).toBe(404);
});

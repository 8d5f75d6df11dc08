import { DAY_MS, dayOf } from "@/lib/domain/time/time";
import { csvFile } from "../datasets";
import { generateEconomy } from "../economy";
import { signUp, succeeded } from "../player";
import { GAME_NAME } from "./world";

const PLAYERS = "401 404 200 200 200 200";
const hosts = (status) => `401 404 403 403 ${status} ${status}`;
const game =
  (rest = {}) =>
  (world) => ({ id: world.gameId(), ...rest });
const member =
  (rest = {}) =>
  (world) => ({ id: world.gameId(), userId: world.ownerId(), ...rest });
const form = { name: GAME_NAME, currency: "USD", startingCash: 1 };

async function withPupil(world) {
  await world.pupilId();
  return { id: world.gameId() };
}

/** Somebody who has none of the matrix's roles, so that those stay as they are. */
const formerPlayerId = (world) =>
  world.once("former player", async () => {
    const [client, { id, joinCode }] = [await signUp(), await world.game()];
    succeeded(await client.post("/games/join", { joinCode }));
    succeeded(await (await world.host()).delete(`/games/${id}/members/${client.id}`));
    return client.id;
  });

/** Another replay of the same people. */
const replayOf = (name, settingsOf) => (world) => ({
  id: world.once(name, async () => {
    const host = await world.host();
    const { id, joinCode } = succeeded(
      await host.post("/games", {
        ...form,
        feed: "REPLAY",
        ...(await settingsOf(world, host)),
      }),
    );
    for (const client of [await world.player(), await world.owner()])
      succeeded(await client.post("/games/join", { joinCode }));
    return id;
  }),
});
const blindGame = replayOf("blind", async (world) => ({
  datasetId: await world.datasetId(),
  blind: true,
}));
const economyGame = replayOf("economy", async (_world, host) => ({
  datasetId: (await generateEconomy(host, { seed: "roles", period: "MONTH" })).id,
}));

async function incomeGame(world) {
  await world.saverId();
  return { id: (await world.incomeGame()).id };
}

export const GAME_ROWS = {
  "POST /games": [
    "401 201 201 201 201 201",
    () => ({ body: { ...form, name: "Another", feed: "SIMULATED" } }),
  ],
  "POST /games/practice": ["401 201 201 201 201 201", () => ({})],
  "GET /games": ["401 200 200 200 200 200", () => ({ query: { scope: "PUBLIC", size: 200 } })],
  "GET /games/{id}": [PLAYERS, game()],
  "PATCH /games/{id}": [hosts(200), game({ body: { showHoldings: true } })],
  "DELETE /games/{id}": [hosts(204), game()],
  "POST /games/{id}/end": [hosts(200), game()],
  "POST /games/{id}/copies": [hosts(201), game({ body: { name: "Copy" } })],
  "POST /games/{id}/postponements": [
    hosts(200),
    game({ body: { week: dayOf(Date.now() + 14 * DAY_MS) } }),
  ],
  "POST /games/{id}/clock": [hosts(200), game({ body: { advance: 1 } })],
  "GET /games/{id}/leaderboard": [PLAYERS, game()],
  "GET /games/{id}/benchmark": [PLAYERS, game()],
  "GET /games/{id}/debrief": [PLAYERS, game()],
  "GET /games/{id}/life-debrief": [PLAYERS, incomeGame],
  "GET /games/{id}/equity": [hosts(200), game()],
  "GET /games/{id}/hindsight": [hosts(200), economyGame],
  "GET /games/{id}/reveal": [hosts(200), blindGame],
  "POST /games/join": [
    "401 201 409 409 409 201",
    async (world) => ({ body: { joinCode: (await world.game()).joinCode } }),
  ],
  "POST /games/{id}/members": ["401 404 409 409 409 201", game({ body: {} })],
  "GET /games/{id}/members": [hosts(200), game()],
  "GET /games/{id}/members/{userId}": ["401 404 403 200 200 200", member()],
  "PATCH /games/{id}/members/{userId}": [hosts(200), member({ body: { role: "CO_HOST" } })],
  "DELETE /games/{id}/members/{userId}": [hosts(204), member()],
  "GET /addresses": ["401 200 200 200 200 200", () => ({})],
  "GET /games/{id}/presence": [hosts(200), game()],
  "GET /games/{id}/former-members": [hosts(200), game()],
  "POST /games/{id}/readmissions": [
    hosts(201),
    async (world) => ({ id: world.gameId(), body: { userId: await formerPlayerId(world) } }),
  ],
  "GET /games/{id}/hosts": [hosts(200), game()],
  "POST /games/{id}/hosts": [
    hosts(200),
    async (world) => ({ id: world.gameId(), body: { userId: await world.ownerId() } }),
  ],
  "DELETE /games/{id}/hosts/{userId}": [
    hosts(204),
    async (world) => {
      const [id, userId] = [await world.gameId(), await formerPlayerId(world)];
      succeeded(await (await world.host()).post(`/games/${id}/hosts`, { userId }));
      return { id, userId };
    },
  ],
  "POST /games/{id}/members/{userId}/cash": [
    hosts(200),
    member({ body: { type: "ADD", amount: 1 } }),
  ],
  "POST /games/{id}/members/{userId}/reset": [hosts(200), member()],
  "GET /games/{id}/announcements": [PLAYERS, game()],
  "POST /games/{id}/rosters": [hosts(200), game({ file: csvFile(["Name", "Ana Silva"]) })],
  "POST /games/{id}/rosters/copies": [
    hosts(200),
    async (world) => ({ ...(await withPupil(world)), body: { fromGameId: await world.gameId() } }),
  ],
  "POST /games/{id}/pupils": [hosts(201), game({ body: {} })],
  "POST /games/{id}/pupils/passwords": [hosts(200), withPupil],
  "POST /games/{id}/pupils/names": [hosts(200), game({ body: { nameLocked: true } })],
  "PATCH /pupils/{id}": [
    hosts(200),
    (world) => ({ id: world.pupilId(), body: { fullName: "Ann Oak" } }),
  ],
  "GET /pupils": [hosts(200), (world) => ({ query: { game: world.gameId() } })],
  "POST /pupils/{id}/password": [hosts(200), (world) => ({ id: world.pupilId() })],
};

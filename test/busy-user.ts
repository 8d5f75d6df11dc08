import { pictureFile } from "./permissions/world";
import { admin, newUsername, succeeded } from "./player";
import { proposer, vote } from "./proposals";
import { enrolPupils } from "./pupils";
import { hostGame, stockX } from "./replay";
import { sql } from "./sql";

async function react(client, gameId, authorId, text) {
  const [{ id: targetActionId }] = await sql(
    `SELECT id FROM "Activity" WHERE "gameId" = $1 AND "userId" = $2 ORDER BY sequence DESC`,
    [gameId, authorId],
  );
  succeeded(await client.post("/actions/likes", { targetActionId }));
  succeeded(await client.post("/actions/comments", { targetActionId, text }));
}

/** What only an identity provider, a mail or a moving price would otherwise bring about. */
async function storeTheRest(id, gameId, { subject, resetHash }) {
  await sql(`INSERT INTO "Identity" VALUES ('https://issuer.example', $2, $1)`, [id, subject]);
  await sql(
    `INSERT INTO "PasswordReset" ("userId", "tokenHash", "expiresAt") VALUES ($1, $2, now() + '1 hour')`,
    [id, resetHash],
  );
  await sql(`INSERT INTO "PlayerSection" VALUES ($2, $1, '7B')`, [id, gameId]);
  await sql(
    `INSERT INTO "Forecast" (id, "gameId", kind, ticker, horizon, "withDividends", "startAt")
     VALUES ($1, $1, 'RISES', 'X', 'YEAR', true, '2020-01-01')`,
    [gameId],
  );
  await sql(`INSERT INTO "ForecastAnswer" VALUES ($2, $1, 70, now())`, [id, gameId]);
  await sql(
    `INSERT INTO "Announcement" ("gameId", number, kind, "hostId", "playerId", date, "createdAt")
     VALUES ($2, 0, 'PLAYER_RESET', $1, $1, now(), now())`,
    [id, gameId],
  );
  await sql(`INSERT INTO "AnnouncementReader" VALUES ($2, $1, 0)`, [id, gameId]);
  await sql(`INSERT INTO "WatchedInstrument" VALUES ($1, $1, $2, 'X')`, [id, gameId]);
  await sql(
    `INSERT INTO "PriceAlert" (id, "userId", "gameId", ticker, direction, price, "checkedAt", "setAt")
     VALUES ($1, $1, $2, 'X', 'BELOW', 0.00000001, '2020-01-01', '2020-01-01')`,
    [id, gameId],
  );
}

/** The user is its captain. Each has a trade and a message; the user also a waiting order and an open proposal. */
async function playInTeam(user, friend, texts) {
  const rules = { teamSize: 2, teamDecision: "MAJORITY", hostPlays: false, execution: "IMMEDIATE" };
  const { client: host, game } = await hostGame([stockX(10, 11)], rules);
  for (const client of [user, friend])
    succeeded(await client.post("/games/join", { joinCode: game.joinCode }));
  const form = { name: "A team", memberIds: [user.id, friend.id] };
  const team = succeeded(await host.post(`/games/${game.id}/teams`, form));
  const propose = proposer(team.portfolioId);
  await vote(friend, await propose(user, texts.proposal, { quantity: 2 }));
  await vote(friend, await propose(user, texts.proposal, { kind: "LIMIT", limitPrice: 1 }));
  await vote(user, await propose(friend, "The friend's words"));
  await propose(user, texts.proposal);
  succeeded(await user.post(`/teams/${team.id}/messages`, { text: texts.message }));
  succeeded(await friend.post(`/teams/${team.id}/messages`, { text: "The friend's words" }));
  return team;
}

/**
 * A teacher who has a row in every table that names a user. They host a replay of X at 100, 110,
 * 120…, and hold 3 shares; `friend` plays in it and holds 10. `texts` are theirs alone.
 */
export async function busyUser(settings = {}) {
  const names = [
    "fullName",
    "headline",
    "note",
    "comment",
    "reason",
    "subject",
    "resetHash",
    "key",
    "tokenName",
    "proposal",
    "message",
  ];
  const texts = Object.fromEntries(names.map((name) => [name, newUsername()]));
  const prices = Array.from({ length: 200 }, (_, day) => 100 + 10 * day);
  const play = await hostGame([stockX(...prices)], {
    execution: "IMMEDIATE",
    showHoldings: true,
    ...settings,
  });
  const { client: user, game, portfolioId } = play;
  const friend = await play.join();
  const [pupil] = await enrolPupils(user, game.id, ["A pupil"]);
  succeeded(await user.patch("/users/me", { fullName: texts.fullName, headline: texts.headline }));
  const picture = succeeded(await user.upload("/images/users", await pictureFile()));
  const buy = { type: "BUY", ticker: "X", quantity: 3, portfolioId, note: texts.note };
  succeeded(await user.post("/actions/transactions", buy, { "idempotency-key": texts.key }));
  const mistake = succeeded(await play.trade("BUY", 1, "X"));
  succeeded(
    await (await admin()).delete(`/actions/transactions/${mistake.id}?reason=${texts.reason}`),
  );
  succeeded(await friend.trade("BUY", 10, "X"));
  await react(user, game.id, friend.client.id, texts.comment);
  await react(friend.client, game.id, user.id, "The friend's words");
  succeeded(await user.put(`/users/${friend.client.id}/follow`));
  succeeded(await friend.client.put(`/users/${user.id}/follow`));
  succeeded(await user.post("/tokens", { name: texts.tokenName, scope: "READ" }));
  await storeTheRest(user.id, game.id, texts);
  const team = await playInTeam(user, friend.client, texts);
  const ids = { pictureId: picture.id, mistakeId: mistake.id };
  return { play, user, game, team, friend, pupil, texts, ...ids };
}

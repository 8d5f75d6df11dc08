import { succeeded } from "../player";

/** `owner`'s trade is hidden from `player`, as the game shows no holdings, but the join is not. */
const joinId = (world) =>
  world.once("joinId", async () => {
    const { get } = await world.owner();
    return succeeded(await get(`/users/feed?user=me&kind=JOIN&game=${await world.gameId()}`))
      .content[0].id;
  });
const reaction = (path, fields) => (world) => ({
  id: world.once(
    path,
    async () =>
      succeeded(
        await (await world.owner()).post(path, { targetActionId: await joinId(world), ...fields }),
      ).id,
  ),
});
const like = reaction("/actions/likes", {});
const comment = reaction("/actions/comments", { text: "Mine" });
const reacting = (fields) => async (world) => ({
  body: { targetActionId: await joinId(world), ...fields },
});
const ofJoin = (world) => ({ query: { targetActionId: joinId(world) } });
const PLAYERS = "401 404 200 200 200 200";

export const ACTIVITY_ROWS = {
  "GET /users/feed": [PLAYERS, (world) => ({ query: { game: world.gameId() } })],
  "GET /users/feed/{id}": ["401 404 404 200 200 200", (world) => ({ id: world.transactionId() })],
  "POST /actions/likes": ["401 404 201 201 201 201", reacting({})],
  "GET /actions/likes": [PLAYERS, ofJoin],
  "GET /actions/likes/{id}": [PLAYERS, like],
  "DELETE /actions/likes/{id}": ["401 404 403 204 403 403", like],
  "POST /actions/comments": ["401 404 201 201 201 201", reacting({ text: "Hello" })],
  "GET /actions/comments": [PLAYERS, ofJoin],
  "GET /actions/comments/{id}": [PLAYERS, comment],
  "DELETE /actions/comments/{id}": ["401 404 403 204 204 204", comment],
};

import { succeeded } from "../player";

const HOSTS = "401 404 403 403 200 200";

export const SECTION_ROWS = {
  "GET /games/{id}/sections": ["401 404 200 200 200 200", (world) => ({ id: world.gameId() })],
  "POST /games/{id}/sections": [
    HOSTS,
    async (world) => ({
      id: world.gameId(),
      body: { section: "3b", userIds: [await world.ownerId()] },
    }),
  ],
  "POST /games/{id}/sections/names": [
    HOSTS,
    async (world) => {
      const [host, id] = [await world.host(), await world.gameId()];
      const placement = { section: "3b", userIds: [await world.ownerId()] };
      succeeded(await host.post(`/games/${id}/sections`, placement));
      return { id, body: { section: "3b", name: "3B" } };
    },
  ],
};

export const OVERVIEW_ROWS = {
  "GET /games/{id}/overview": ["401 404 403 403 200 200", (world) => ({ id: world.gameId() })],
};

const owner = (world) => ({ id: world.ownerId() });

export const PEOPLE_ROWS = {
  "GET /users/{id}/profile": ["401 200 200 200 200 200", owner],
  "PUT /users/{id}/follow": ["401 200 200 422 200 200", owner],
  "DELETE /users/{id}/follow": ["401 204 204 204 204 204", owner],
};

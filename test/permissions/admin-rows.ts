const owner = (world) => ({ id: world.ownerId() });

export const ADMIN_ROWS = {
  "GET /metrics": ["401 403 403 403 403 200"],
  "GET /service-failures": ["401 403 403 403 403 200"],
  "GET /settings": ["401 403 403 403 403 200"],
  "PUT /settings": ["401 403 403 403 403 200", () => ({ body: { signUpOpen: true } })],
  "PUT /users/{id}/disabled": [
    "401 403 403 403 403 200",
    (world) => ({ ...owner(world), body: { disabled: true } }),
  ],
  "GET /users/{id}/dependents": ["401 403 403 200 403 200", owner],
  "GET /users/{id}/export": ["401 403 403 200 403 200", owner],
};

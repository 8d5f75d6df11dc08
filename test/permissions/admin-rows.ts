const owner = (world) => ({ id: world.ownerId() });

/** The one that the server made as it started. */
async function dailyBackup(world) {
  const { backups } = (await (await world.admin()).get("/backups")).body;
  return { name: backups.find(({ kind }) => kind === "DAILY").name };
}

export const ADMIN_ROWS = {
  "GET /metrics": ["401 403 403 403 403 200"],
  "GET /backups": ["401 403 403 403 403 200"],
  "POST /backups": ["401 403 403 403 403 202"],
  "GET /backups/{name}": ["401 403 403 403 403 200", dailyBackup],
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

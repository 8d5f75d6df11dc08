import { PASSWORD, succeeded } from "../player";

async function session(world) {
  return { id: succeeded(await (await world.owner()).get("/sessions")).content[0].id };
}

async function token(world) {
  const link = await (await world.admin()).post(`/users/${await world.ownerId()}/reset-link`);
  return succeeded(link).url.split("#")[1];
}

export const RECOVERY_ROWS = {
  // This install has no mail server.
  "POST /password-resets": [
    "409 409 409 409 409 409",
    () => ({ body: { email: "someone@example.org" } }),
  ],
  "POST /password-resets/previews": [
    "200 200 200 200 200 200",
    async (world) => ({ body: { token: await token(world) } }),
  ],
  "POST /password-resets/completions": [
    "403 403 403 403 403 403",
    () => ({ body: { token: "spent", password: PASSWORD } }),
  ],
  "POST /users/{id}/reset-link": ["401 403 403 403 403 200", (world) => ({ id: world.ownerId() })],
  "GET /sessions": ["401 200 200 200 200 200"],
  "DELETE /sessions": ["401 204 204 204 204 204"],
  "GET /sessions/{id}": ["401 404 404 200 404 404", session],
  "DELETE /sessions/{id}": ["401 404 404 204 404 404", session],
};

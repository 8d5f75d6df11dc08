import { succeeded } from "../player";

const body = { name: "A bot", scope: "READ" };
const ownersToken = (world) => ({
  id: world.once(
    "tokenId",
    async () => succeeded(await (await world.owner()).post("/tokens", body)).id,
  ),
});

export const TOKEN_ROWS = {
  "POST /tokens": ["401 201 201 201 201 201", () => ({ body })],
  "GET /tokens": ["401 200 200 200 200 200"],
  "GET /tokens/{id}": ["401 404 404 200 404 404", ownersToken],
  "DELETE /tokens/{id}": ["401 404 404 204 404 404", ownersToken],
};

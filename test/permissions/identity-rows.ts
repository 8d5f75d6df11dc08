import { newUsername } from "../player";

const NO_PROVIDER = "404 404 404 404 404 404";

/** This install has no identity provider; e2e/identity.spec.ts tries the routes with one. */
export const IDENTITY_ROWS = {
  "GET /sign-in-options": ["200 200 200 200 200 200"],
  "POST /identity/sign-in": [NO_PROVIDER, () => ({ body: {} })],
  "GET /identity/callback": [NO_PROVIDER],
  "GET /identity/sign-up": [NO_PROVIDER],
  "POST /identity/sign-up": [NO_PROVIDER, () => ({ body: { id: newUsername() } })],
  "GET /identity/link": ["401 200 200 200 200 200"],
  "POST /identity/link": ["401 404 404 404 404 404", () => ({ body: {} })],
  "DELETE /identity/link": ["401 404 404 404 404 404"],
};

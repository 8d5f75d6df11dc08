import { newUsername, PASSWORD } from "../player";
import { pictureFile } from "./world";

const owner = (world) => ({ id: world.ownerId() });
const picture = (world) => ({ id: world.pictureId() });
const details = () => ({ email: `${newUsername()}@example.org`, language: "EN", currency: "USD" });
const newUser = () => ({ ...details(), id: newUsername(), password: PASSWORD });

export const ACCOUNT_ROWS = {
  "GET ": ["200 200 200 200 200 200"],
  "GET /health": ["200 200 200 200 200 200"],
  "GET /ready": ["200 200 200 200 200 200"],
  "POST /setup": ["403 403 403 403 403 403", () => ({ body: { ...newUser(), token: "spent" } })],
  "POST /users": ["201 201 201 201 201 201", () => ({ body: newUser() })],
  "POST /users/login": [
    "200 200 200 200 200 200",
    async (world) => ({ body: { id: await world.ownerId(), password: PASSWORD } }),
  ],
  "POST /users/logout": ["200 200 200 200 200 200"],
  "GET /users": ["401 200 200 200 200 200"],
  "GET /users/{id}": ["401 200 200 200 200 200", owner],
  "PUT /users": ["401 200 200 200 200 200", () => ({ body: details() })],
  "PUT /users/{id}": ["401 403 403 200 403 200", (world) => ({ ...owner(world), body: details() })],
  "PATCH /users/{id}": ["401 403 403 200 403 200", (world) => ({ ...owner(world), body: {} })],
  "DELETE /users/{id}": ["401 403 403 204 403 204", owner],
  "PUT /users/{id}/role": [
    "401 403 403 403 403 200",
    (world) => ({ ...owner(world), body: { role: "TEACHER" } }),
  ],
  "POST /images/users": ["401 201 201 201 201 201", () => ({ file: pictureFile() })],
  "GET /images/users/{id}": ["401 200 200 200 200 200", picture],
  "DELETE /images/users/{id}": ["401 403 403 204 403 204", picture],
  "GET /audit-records": ["401 403 403 403 403 200"],
  "GET /provider": ["401 200 200 200 200 200"],
  "PUT /provider": ["401 403 403 403 403 200", () => ({ body: { name: null } })],
};

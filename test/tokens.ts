import { succeeded, visitor } from "./player";

/** A program with a new token of the user's, and no cookie. */
export async function withToken(user, scope) {
  const { id, token } = succeeded(await user.post("/tokens", { name: "A bot", scope }));
  const headers = { authorization: `Bearer ${token}` };
  return { ...visitor(undefined, headers), tokenId: id, token, headers };
}

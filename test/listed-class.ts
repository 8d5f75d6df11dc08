import { newUsername, succeeded, visitor } from "./player";
import { makeTeacher } from "./pupils";
import { hostGame, playing, stockX } from "./replay";

/** A replay of X with pupils from a class list. None has signed in: `signIn` does that, and gives the player. */
export async function hostListedClass(listed: object[]) {
  const host = await hostGame([stockX(10, 11, 12, 13)], { hostPlays: false });
  await makeTeacher(host.client);
  const path = `/games/${host.game.id}`;
  const newPupils = listed.map((details) => ({ id: newUsername(), ...details }));
  const { slips } = succeeded(await host.client.post(`${path}/pupils`, { newPupils }));
  const pupils = newPupils.map(({ id }) => ({
    id,
    async signIn() {
      const client = visitor();
      const { password } = slips.find((slip) => slip.id === id);
      succeeded(await client.post("/users/login", { id, password }));
      return playing(client, succeeded(await client.get(path)).portfolioId);
    },
  }));
  return { ...host, path, pupils };
}

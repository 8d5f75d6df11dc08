import { admin, newUsername, succeeded, visitor } from "./player";

/** By server, since a sign-in costs more than the change of role. */
const admins = new Map();

/** Gives a user of test/player.ts the teacher's role. */
export async function makeTeacher(user, serverUrl = process.env.TEST_SERVER_URL) {
  const promote = (client) => client?.put(`/users/${user.id}/role`, { role: "TEACHER" });
  let answer = await promote(admins.get(serverUrl));
  if (!answer || answer.status === 401) {
    admins.set(serverUrl, await admin(serverUrl));
    answer = await promote(admins.get(serverUrl));
  }
  succeeded(answer);
  return user;
}

/** The answer to a pasted roster. */
export function previewRoster(teacher, gameId, lines: string[], corrections = {}) {
  const file = { name: "roster.txt", bytes: lines.join("\n") };
  return teacher.upload(`/games/${gameId}/rosters`, file, corrections);
}

/**
 * Makes the host of a private game a teacher, and enrols new pupils of these names. Each is a
 * signed-in client with `id`, `fullName`, `password` and their `portfolioId` in the game.
 */
export async function enrolPupils(host, gameId, names: string[], serverUrl?) {
  await makeTeacher(host, serverUrl);
  // Tests run side by side with the same names, so a previewed username could be gone.
  const newPupils = names.map((fullName) => ({ id: newUsername(), fullName }));
  const { slips } = succeeded(await host.post(`/games/${gameId}/pupils`, { newPupils }));
  return Promise.all(
    slips.map(async ({ id, fullName, password }) => {
      const client = visitor(serverUrl);
      succeeded(await client.post("/users/login", { id, password }));
      const { portfolioId } = succeeded(await client.get(`/games/${gameId}`));
      return { ...client, id, fullName, password, portfolioId };
    }),
  );
}

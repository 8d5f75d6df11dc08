import { run } from "@/lib/server/1-runtime/database/database";

interface InGame {
  userId: string;
  gameId: string;
}

const NAMESAKES = {
  name: "namesakes",
  text: `SELECT * FROM unnest($1::text[], $2::text[]) AS asked("userId", "gameId")
         WHERE has_namesake("userId", "gameId")`,
};

/** Tells, for each of these users, whether another player or host of their game has their name. */
export async function findNamesakes(asked: readonly InGame[]): Promise<(one: InGame) => boolean> {
  const columns = [asked.map(({ userId }) => userId), asked.map(({ gameId }) => gameId)];
  const found = asked.length > 0 ? await run<InGame>(NAMESAKES, columns) : [];
  return (one) =>
    found.some(({ userId, gameId }) => userId === one.userId && gameId === one.gameId);
}

export async function hasNamesake(one: InGame): Promise<boolean> {
  return (await findNamesakes([one]))(one);
}

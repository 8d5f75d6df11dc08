import { MAX_HIDING_GAMES, type DatasetList } from "@/lib/contract/datasets";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { db } from "@/lib/server/1-runtime/database/database";
import type { DatasetInstrument, Prisma } from "@/lib/server/1-runtime/generated/client";
import { isAdmin, isOwnerOrAdmin, type Caller } from "@/lib/server/2-callers/caller";
import { hostedBy } from "@/lib/server/3-games/game-access";

export const withInstruments = {
  instruments: { orderBy: { ticker: "asc" } },
  economy: { select: { datasetId: true } },
  history: { select: { datasetId: true } },
} satisfies Prisma.DatasetInclude;

export type DatasetWithInstruments = Prisma.DatasetGetPayload<{ include: typeof withInstruments }>;

export function datasetNotFound(): ApiError {
  return new ApiError(404, "dataset.not.found");
}

/** The unfinished replays that a user plays in, or was removed from, and does not host. */
export async function replaysPlayedBy(userId: string): Promise<{ id: string; blind: boolean }[]> {
  const inPlay = { feed: "REPLAY", ended: false, memberships: { some: { userId } } } as const;
  // By id, since SQL's NOT would also drop a game whose host is null.
  const hosted = await db().game.findMany({
    where: { ...inPlay, ...hostedBy(userId) },
    select: { id: true },
  });
  return db().game.findMany({
    where: { ...inPlay, id: { notIn: hosted.map(({ id }) => id) } },
    select: { id: true, blind: true },
  });
}

/**
 * A dataset holds the future of its games, so it is hidden from their players. A blind game hides
 * them all, or the one that vanished would be the answer.
 */
export async function readableBy(caller: Caller): Promise<Prisma.DatasetWhereInput> {
  const own = { ownerId: caller.id };
  const replays = await replaysPlayedBy(caller.id);
  if (replays.some(({ blind }) => blind)) return own;
  const notInPlay = { games: { none: { id: { in: replays.map(({ id }) => id) } } } };
  return {
    temporary: false,
    OR: [own, isAdmin(caller) ? notInPlay : { ...notInPlay, published: true }],
  };
}

/** The games for whose sake `readableBy` keeps datasets from the caller, newest first. */
export async function gamesHidingDatasets(caller: Caller): Promise<DatasetList["hiddenBy"]> {
  const replays = await replaysPlayedBy(caller.id);
  if (replays.length === 0) return [];
  const otherwiseListed = isAdmin(caller) ? {} : { published: true };
  return db().game.findMany({
    where: {
      id: { in: replays.map(({ id }) => id) },
      // A blind game is named whatever it plays, or its absence would be a clue.
      OR: [
        { blind: true },
        {
          dataset: {
            ...otherwiseListed,
            temporary: false,
            OR: [{ ownerId: null }, { ownerId: { not: caller.id } }],
          },
        },
      ],
    },
    select: { id: true, name: true, blind: true },
    orderBy: { createdAt: "desc" },
    take: MAX_HIDING_GAMES,
  });
}

/** A dataset that the caller may read and host games on. */
export async function getReadableDataset(
  caller: Caller,
  id: string,
): Promise<DatasetWithInstruments> {
  const dataset = await db().dataset.findFirst({
    where: { id, ...(await readableBy(caller)) },
    include: withInstruments,
  });
  if (!dataset) throw datasetNotFound();
  return dataset;
}

export async function getDatasetToChange(
  caller: Caller,
  id: string,
): Promise<DatasetWithInstruments> {
  const dataset = await getReadableDataset(caller, id);
  if (!isOwnerOrAdmin(caller, dataset.ownerId)) throw new ApiError(403, "dataset.not.yours");
  return dataset;
}

export function instrumentOf(
  { instruments }: DatasetWithInstruments,
  ticker: string,
): DatasetInstrument {
  const instrument = instruments.find((candidate) => candidate.ticker === ticker.toUpperCase());
  if (!instrument) throw new ApiError(404, "dataset.instrument.not.found");
  return instrument;
}

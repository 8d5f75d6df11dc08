import { isAdmin, isOwnerOrAdmin, type Caller } from "../accounts/caller";
import { ApiError } from "../http/api-error";
import { db } from "../runtime/database";
import type { DatasetInstrument, Prisma } from "../runtime/generated/client";

export const withInstruments = {
  instruments: { orderBy: { ticker: "asc" } },
} satisfies Prisma.DatasetInclude;

export type DatasetWithInstruments = Prisma.DatasetGetPayload<{ include: typeof withInstruments }>;

export function datasetNotFound(): ApiError {
  return new ApiError(404, "dataset.not.found");
}

/** A dataset holds the future of its games, so it is hidden from whoever is playing one. */
export function readableBy(caller: Caller): Prisma.DatasetWhereInput {
  const notInPlay = {
    games: { none: { ended: false, portfolios: { some: { userId: caller.id } } } },
  };
  return {
    OR: [{ ownerId: caller.id }, isAdmin(caller) ? notInPlay : { ...notInPlay, published: true }],
  };
}

/** A dataset that the caller may read and host games on. */
export async function getReadableDataset(
  caller: Caller,
  id: string,
): Promise<DatasetWithInstruments> {
  const dataset = await db().dataset.findFirst({
    where: { id, ...readableBy(caller) },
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

import type { Prisma } from "@/lib/server/1-runtime/generated/client";

export interface Owner {
  userId: string;
  /** Those of the user's datasets that the caller may read. */
  datasets: Prisma.DatasetWhereInput;
}

/** Reads some rows of one list, oldest first. It names its columns, so a new secret stays out. */
export type Section = (owner: Owner, rows: { skip: number; take: number }) => Promise<object[]>;

/** A Prisma selection of these columns. */
export function columns<Name extends string>(...names: Name[]): Record<Name, true> {
  return Object.fromEntries(names.map((name) => [name, true])) as Record<Name, true>;
}

import type { Prisma } from "@/lib/server/1-runtime/generated/client";

export interface Owner {
  userId: string;
  /** Those of the user's datasets that the caller may read. */
  datasets: Prisma.DatasetWhereInput;
}

export const ROWS_AT_A_TIME = 1_000;

export type Row = Readonly<Record<string, unknown>>;

/** Prisma's arguments for the next rows, in the order of `keys`: selected columns that tell rows apart. */
type NextPage = <Where extends object, Key extends string>(
  where: Where,
  ...keys: Key[]
) => { where: Where; orderBy: Partial<Record<Key, "asc">>[]; take: number };

/** Reads the rows of one list that follow `last`. It names its columns, so a new secret stays out. */
export type Section = (owner: Owner, page: NextPage, last: Row | undefined) => Promise<Row[]>;

function following(last: Row, keys: readonly string[]): object[] {
  return keys.map((key, at) => {
    // Prisma ignores a condition on undefined, and the list would never end.
    if (last[key] === undefined) throw new Error(`The export pages by ${key} without selecting it`);
    const level = keys.slice(0, at).map((earlier) => ({ [earlier]: last[earlier] }));
    return { AND: [...level, { [key]: { gt: last[key] } }] };
  });
}

/** Keyset paging: no page reads the earlier ones again, and a row deleted meanwhile shifts none. */
export function pageAfter(last: Row | undefined): NextPage {
  return <Where extends object, Key extends string>(where: Where, ...keys: Key[]) => ({
    where: last ? ({ AND: [where, { OR: following(last, keys) }] } as Where) : where,
    orderBy: keys.map((key) => ({ [key]: "asc" }) as Partial<Record<Key, "asc">>),
    take: ROWS_AT_A_TIME,
  });
}

/** A Prisma selection of these columns. */
export function columns<Name extends string>(...names: Name[]): Record<Name, true> {
  return Object.fromEntries(names.map((name) => [name, true])) as Record<Name, true>;
}

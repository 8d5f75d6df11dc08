import { OPEN_GAME_ID } from "@/lib/contract/games";
import type { GraphReference, GraphTypeName } from "@/lib/contract/graph";
import { run } from "@/lib/server/1-runtime/database/database";

/** What an `@id` stands for. A ticker means something only within a game. */
export interface Address {
  type: GraphTypeName;
  key: string;
  gameId?: string;
}

const NAMED_TYPES = ["user", "stock", "index", "exchange", "market", "industry"] as const;
const TABLES = {
  game: "Game",
  portfolio: "Portfolio",
  order: "Order",
  transaction: "Transaction",
  dataset: "Dataset",
  activity: "Activity",
  like: "Like",
  comment: "Comment",
  watch: "WatchedInstrument",
  alert: "PriceAlert",
} satisfies Record<Exclude<GraphTypeName, (typeof NAMED_TYPES)[number]>, string>;

const TYPES_OF_IDS = {
  name: "types-of-ids",
  text: Object.entries(TABLES)
    .map(
      ([type, table]) =>
        `SELECT '${type}' AS type, id AS key FROM "${table}" WHERE id = ANY($1::text[])`,
    )
    .join(" UNION ALL "),
};

export function isInstrument(type: GraphTypeName): boolean {
  return type === "stock" || type === "index";
}

export function referenceTo({ type, key, gameId = OPEN_GAME_ID }: Address): GraphReference {
  const inGame = isInstrument(type) && gameId !== OPEN_GAME_ID ? `@${gameId}` : "";
  return { "@id": type in TABLES ? key : `${type}:${key}${inGame}`, "@type": type };
}

/** Null for an opaque id, whose type only the database knows. */
export function namedAddress(id: string): Address | null {
  const type = NAMED_TYPES.find((name) => id.startsWith(`${name}:`));
  if (!type) return null;
  const name = id.slice(type.length + 1);
  if (!isInstrument(type)) return { type, key: name };
  const [key = "", ...rest] = name.split("@");
  return { type, key, gameId: rest.join("@") || OPEN_GAME_ID };
}

/** In the order of `ids`; null where there is no such object. Whether it may be seen is yet to be decided. */
export async function addressesOf(ids: readonly string[]): Promise<(Address | null)[]> {
  const opaque = ids.filter((id) => !namedAddress(id));
  const found = opaque.length > 0 ? await run<Address>(TYPES_OF_IDS, [opaque]) : [];
  return ids.map((id) => namedAddress(id) ?? found.find(({ key }) => key === id) ?? null);
}

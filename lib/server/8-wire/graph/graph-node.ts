import type { GraphObject, GraphTypeName } from "@/lib/contract/graph";
import type { PositionResource } from "@/lib/contract/portfolios";
import { stableTagOf } from "../http/entity-tag";
import { TYPES } from "./types/all-types";
import { referenceTo, type Address } from "./types/graph-id";
import type { Resource } from "./types/graph-type";

/** An object as the reader sees it, with where its references lead. */
export interface GraphNode {
  address: Address;
  object: GraphObject;
  /** By relation. */
  targets: ReadonlyMap<string, Address[]>;
}

/** A portfolio's relation to what it holds; each position has the reference. */
export const HELD_STOCKS = "stocks";

export function toNode(type: GraphTypeName, resource: Resource): GraphNode {
  const fields: Record<string, unknown> = { ...resource };
  delete fields.links;
  const gameId = (type === "game" ? resource.id : resource.gameId) as string | undefined;
  const address = { type, key: resource.id, gameId };
  const object: GraphObject = {
    ...referenceTo(address),
    "@hash": stableTagOf(TYPES[type].contract, fields),
    ...fields,
  };
  const targets = new Map<string, Address[]>();
  for (const [name, reference] of Object.entries(TYPES[type].references ?? {})) {
    const key = resource[reference.field];
    // A relation is as hidden as the field that it comes from.
    if (key === undefined) continue;
    // An empty `userId` names nobody, as for a team without members.
    const target =
      typeof key === "string" && key !== "" ? { type: reference.type, key, gameId } : null;
    object[name] = target && referenceTo(target);
    if (target) targets.set(name, [target]);
  }
  if (type === "portfolio") {
    const stockOf = ({ ticker }: PositionResource): Address => ({
      type: "stock",
      key: ticker,
      gameId,
    });
    const positions = resource.positions as PositionResource[];
    object.positions = positions.map((position) => ({
      ...position,
      stock: referenceTo(stockOf(position)),
    }));
    targets.set(HELD_STOCKS, positions.map(stockOf));
  }
  return { address, object, targets };
}

import type { RouteContract } from "@/lib/contract/route-contract";
import * as routes from "@/lib/contract/routes";

export interface Operation extends RouteContract {
  /** Such as "placeOrder". */
  id: string;
}

export const OPERATIONS: readonly Operation[] = Object.entries<RouteContract>(routes)
  .map(([name, contract]) => ({ ...contract, id: name.replace(/Contract$/, "") }))
  .sort((one, other) => (one.path < other.path ? -1 : Number(one.path > other.path)));

/** A part of the document. Its shape is OpenAPI's, which a test holds it to. */
export type Part = Record<string, unknown>;

export function refTo(kind: "schemas" | "parameters" | "responses", name: string): Part {
  return { $ref: `#/components/${kind}/${name}` };
}

/** Such as "PlaceOrder", for naming its schemas. */
export function typeNameOf({ id }: Operation): string {
  return id.charAt(0).toUpperCase() + id.slice(1);
}

import type { GraphTypeName } from "@/lib/contract/graph";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { namesCaller } from "@/lib/server/2-callers/caller";
import { requireAccess } from "../http/admit";
import { toNode, type GraphNode } from "./graph-node";
import { TYPES } from "./types/all-types";
import { addressesOf, isInstrument, referenceTo, type Address } from "./types/graph-id";
import type { Match, Reader } from "./types/graph-type";

/** How many one request may go through, whether or not they end up in its answer. */
const MAX_OBJECTS_READ = 10_000;

function objectNotFound(): ApiError {
  return new ApiError(404, "data.not.found");
}

/** Reads objects a type at a time, each once, for one request. */
export class GraphLoader {
  private readonly nodes = new Map<string, GraphNode>();

  constructor(private readonly reader: Reader) {}

  /** With `take`, the first so many; otherwise all, or a refusal. */
  async find(type: GraphTypeName, match: Match, take = MAX_OBJECTS_READ + 1): Promise<GraphNode[]> {
    requireAccess(TYPES[type].contract, this.reader.caller);
    const found = (await TYPES[type].find(this.reader, match, take)).map((resource) => {
      const fresh = toNode(type, resource);
      const name = this.nameOf(fresh.address);
      const node = this.nodes.get(name) ?? fresh;
      this.nodes.set(name, node);
      return node;
    });
    if (this.nodes.size > MAX_OBJECTS_READ)
      throw new ApiError(422, "data.too.many", { values: { max: MAX_OBJECTS_READ } });
    return found;
  }

  /** Leaves out those that do not exist for the reader, and repeats. */
  async load(addresses: readonly Address[]): Promise<GraphNode[]> {
    const missing = addresses.filter((address) => !this.nodes.has(this.nameOf(address)));
    for (const type of new Set(missing.map((address) => address.type))) {
      const wanted = missing.filter((address) => address.type === type);
      const id = [...new Set(wanted.map((address) => this.keyOf(address)))];
      const gameId = isInstrument(type)
        ? [...new Set(wanted.flatMap((address) => address.gameId ?? []))]
        : undefined;
      await this.find(type, { id, gameId });
    }
    return [...new Set(addresses.flatMap((address) => this.nodes.get(this.nameOf(address)) ?? []))];
  }

  async loadIds(ids: readonly string[]): Promise<GraphNode[]> {
    return this.load((await addressesOf(ids)).filter((address) => address !== null));
  }

  async get(id: string): Promise<GraphNode> {
    const [node] = await this.loadIds([id]);
    if (!node) throw objectNotFound();
    return node;
  }

  private keyOf({ type, key }: Address): string {
    return type === "user" && namesCaller(this.reader.caller, key) ? this.reader.caller.id : key;
  }

  /** Names match in any letter case. */
  private nameOf(address: Address): string {
    return referenceTo({ ...address, key: this.keyOf(address).toLowerCase() })["@id"];
  }
}

import type { GraphReference, GraphTypeName } from "@/lib/contract/graph";
import type { Parsed, RouteContract } from "@/lib/contract/route-contract";
import type { Translator } from "@/lib/server/1-runtime/answers/translator";
import type { Caller } from "@/lib/server/2-callers/caller";

export interface Reader {
  caller: Caller;
  t: Translator;
}

/** As its own route answers it. */
export type Resource = Readonly<Record<string, unknown>> & { readonly id: string };

/** By field, the values of which an object must have one. */
export type Match = Readonly<Partial<Record<string, string[]>>>;

/** A relation to one object, whose key is in `field`. */
interface Reference {
  type: GraphTypeName;
  field: string;
}

/** A relation to the objects whose `field` holds this one's key. */
export type List = Reference;

export interface Write<Act> {
  /** The ordinary route: it says who may call, and what the body must be. */
  contract: RouteContract;
  act: Act;
}

type Create<Body> = (reader: Reader, body: Body) => Promise<GraphReference>;
type Change<Body> = (reader: Reader, key: string, body: Body) => Promise<unknown>;

/** Each function calls the service behind the ordinary route, which alone decides what is allowed. */
export interface GraphType {
  /** The route that reads one. */
  contract: RouteContract;
  /** The fields of `match` that narrow the search. Whoever sees an object must see these. */
  keys: readonly string[];
  /** Up to `take` of those that the reader may see, in a fixed number of queries. */
  find: (reader: Reader, match: Match, take: number) => Promise<readonly Resource[]>;
  references?: Readonly<Record<string, Reference>>;
  lists?: Readonly<Record<string, List>>;
  create?: Write<Create<never>>;
  change?: Write<Change<never>>;
  remove?: Write<(reader: Reader, key: string) => Promise<unknown>>;
}

export function creating<C extends RouteContract>(
  contract: C,
  act: Create<Parsed<C, "body">>,
): GraphType["create"] {
  return { contract, act };
}

export function changing<C extends RouteContract>(
  contract: C,
  act: Change<Parsed<C, "body">>,
): GraphType["change"] {
  return { contract, act };
}

/** As a condition for Prisma, which ignores undefined. */
export function oneOf(values: string[] | undefined): { in: string[] } | undefined {
  return values && { in: values };
}

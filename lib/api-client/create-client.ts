import type { RouteContract } from "@/lib/contract/route-contract";
import * as routes from "@/lib/contract/routes";
import { allItems, isList } from "./all-items";
import { callRoute } from "./call";
import { followStream, type StreamEvent, type StreamRequest } from "./follow-stream";
import type { Answer } from "./read-answer";
import type { AnyRequest, ApiRequest, ClientOptions } from "./request";

type Routes = typeof routes;

/** The request may be left out where none of it is required. */
type Arguments<C extends RouteContract> =
  object extends ApiRequest<C> ? [request?: ApiRequest<C>] : [request: ApiRequest<C>];

type ListPart<C extends RouteContract> =
  Answer<C> extends { content: (infer Item)[]; page: unknown }
    ? { all: (...request: Arguments<C>) => AsyncGenerator<Item, void> }
    : unknown;

type MethodOf<C extends RouteContract> = C extends Routes["streamContract"]
  ? (request?: StreamRequest) => AsyncGenerator<StreamEvent, void>
  : ((...request: Arguments<C>) => Promise<Answer<C>>) & ListPart<C>;

/** A method for each route, named as its operation in the OpenAPI document. */
export type Client = {
  readonly [Name in keyof Routes as Name extends `${infer Id}Contract` ? Id : never]: MethodOf<
    Routes[Name]
  >;
};

function methodOf(options: ClientOptions, contract: RouteContract): unknown {
  if (contract === routes.streamContract) {
    return (request?: StreamRequest) => followStream(options, request);
  }
  const method = (request: AnyRequest = {}) => callRoute(options, contract, request);
  const all = (request: AnyRequest = {}) => allItems(options, contract, request);
  return isList(contract) ? Object.assign(method, { all }) : method;
}

export function createClient(options: ClientOptions = {}): Client {
  // Else a forgotten "http://" would pass for a network failure, and the stream would try for ever.
  const needsAddress = Boolean(options.baseUrl) || typeof location === "undefined";
  if (needsAddress && !/^https?:\/\/./i.test(options.baseUrl ?? "")) {
    throw new TypeError('baseUrl must be an address such as "http://127.0.0.1:3000".');
  }
  const methods = Object.entries(routes).map(([name, contract]) => [
    name.replace(/Contract$/, ""),
    methodOf(options, contract),
  ]);
  return Object.fromEntries(methods) as Client;
}

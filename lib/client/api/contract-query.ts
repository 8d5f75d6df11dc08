import { QueryClient, type Query } from "@tanstack/react-query";
import { ApiRefusal } from "@/lib/api-client/errors";
import type { Answer } from "@/lib/api-client/read-answer";
import { addressOf, type ApiRequest } from "@/lib/api-client/request";
import type { RouteContract } from "@/lib/contract/route-contract";
import { SECOND_MS } from "@/lib/domain/time/time";
import { api } from "./api";

const MAX_RETRIES = 2;

/** What a replay's next day does to a query. With none of these, it is read again. */
export type OnNewDay = {
  /** Time alone does not change it: an event tells when it does. */
  staysTheSame?: true;
  /** The stream sends the new answer of this address. */
  address?: string;
  /** Of the list in this field, the stream sends only the end. */
  tail?: "curve" | "content" | "months";
};

export const SAME_EACH_DAY: OnNewDay = { staysTheSame: true };

export function onNewDayOf(query: Query): OnNewDay {
  return query.meta ?? {};
}

export interface ContractQuery<C extends RouteContract> {
  meta?: OnNewDay;
  queryKey: readonly unknown[];
  queryFn: (context: { signal: AbortSignal }) => Promise<Answer<C>>;
}

/** The key and the fetch of a GET route. The key comes from the route, so nobody spells one. */
export function contractQuery<C extends RouteContract>(
  contract: C,
  request: ApiRequest<C>,
  meta?: OnNewDay,
): ContractQuery<C> {
  return {
    meta,
    queryKey: [contract.path, request],
    queryFn: ({ signal }) => api(contract, { ...request, signal }),
  };
}

/** For a route that the stream can send, when a replay's day changes. */
export function pushedQuery<C extends RouteContract>(
  contract: C,
  request: ApiRequest<C>,
  tail?: OnNewDay["tail"],
): ContractQuery<C> {
  return contractQuery(contract, request, { address: addressOf({}, contract, request), tail });
}

/** Reads again whatever is on screen from these routes. */
export async function invalidate(
  client: QueryClient,
  ...contracts: RouteContract[]
): Promise<void> {
  await Promise.all(contracts.map(({ path }) => client.invalidateQueries({ queryKey: [path] })));
}

export function createQueryClient(): QueryClient {
  // The server may be on this machine or the LAN, so "offline" says nothing about reaching it.
  const networkMode = "always";
  return new QueryClient({
    defaultOptions: {
      queries: {
        networkMode,
        staleTime: 2 * SECOND_MS,
        retry: (failures, error) => failures < MAX_RETRIES && !(error instanceof ApiRefusal),
      },
      mutations: { networkMode },
    },
  });
}

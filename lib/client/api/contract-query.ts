import { QueryClient } from "@tanstack/react-query";
import { ApiRefusal } from "@/lib/api-client/errors";
import type { Answer } from "@/lib/api-client/read-answer";
import type { ApiRequest } from "@/lib/api-client/request";
import type { RouteContract } from "@/lib/contract/route-contract";
import { SECOND_MS } from "@/lib/domain/time/time";
import { api } from "./api";

const MAX_RETRIES = 2;

export interface ContractQuery<C extends RouteContract> {
  queryKey: readonly unknown[];
  queryFn: (context: { signal: AbortSignal }) => Promise<Answer<C>>;
}

/** The key and the fetch of a GET route. The key comes from the route, so nobody spells one. */
export function contractQuery<C extends RouteContract>(
  contract: C,
  request: ApiRequest<C>,
): ContractQuery<C> {
  return {
    queryKey: [contract.path, request],
    queryFn: ({ signal }) => api(contract, { ...request, signal }),
  };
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

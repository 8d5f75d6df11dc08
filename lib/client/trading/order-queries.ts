import {
  keepPreviousData,
  useMutation,
  useQuery,
  useQueryClient,
  type UseMutationResult,
  type UseQueryResult,
} from "@tanstack/react-query";
import {
  amendOrderContract,
  cancelOrderContract,
  getOrderContract,
  listOrdersContract,
  type OrderChangesInput,
  type OrderResource,
} from "@/lib/contract/orders";
import { MAX_PAGE_SIZE, type Page } from "@/lib/contract/paging";
import type { Unparsed } from "@/lib/contract/route-contract";
import { SECOND_MS } from "@/lib/domain/time/time";
import { api } from "../api/api";
import { contractQuery, pushedQuery, SAME_EACH_DAY } from "../api/contract-query";
import { invalidateTrading } from "./portfolio-queries";
import { useRecordsOnNewDay } from "./use-records-on-new-day";

const TRAILING_REFRESH_MS = 5 * SECOND_MS;

export function useEndedOrderList(
  filters: Unparsed<typeof listOrdersContract, "query">,
): UseQueryResult<Page<OrderResource>> {
  const query = { ...filters, status: "ENDED" } as const;
  return useQuery({
    ...contractQuery(listOrdersContract, { query }, useRecordsOnNewDay(query.portfolio)),
    placeholderData: keepPreviousData,
  });
}

export function useEndedOrder(id: string): OrderResource | undefined {
  return useQuery(contractQuery(getOrderContract, { params: { id } }, SAME_EACH_DAY)).data;
}

/** The open orders of one portfolio; none while there is no portfolio. */
export function useOpenOrders(portfolioId: string | null): OrderResource[] | undefined {
  const query = {
    portfolio: portfolioId ?? undefined,
    status: "OPEN",
    size: MAX_PAGE_SIZE,
  } as const;
  return useQuery({
    ...pushedQuery(listOrdersContract, { query }),
    enabled: portfolioId !== null,
    // A trailing stop's level moves, and an amendment takes effect, with no event to say so.
    refetchInterval: ({ state }) =>
      state.data?.content.some(
        ({ kind, reasonCode }) => kind === "TRAILING_STOP" || reasonCode === "AMENDING",
      )
        ? TRAILING_REFRESH_MS
        : false,
  }).data?.content;
}

export function useAmendOrder(
  id: string,
): UseMutationResult<OrderResource, Error, OrderChangesInput> {
  const client = useQueryClient();
  return useMutation({
    mutationFn: (body) => api(amendOrderContract, { params: { id }, body }),
    onSettled: () => invalidateTrading(client),
  });
}

export function useCancelOrder(): UseMutationResult<OrderResource | undefined, Error, string> {
  const client = useQueryClient();
  return useMutation({
    mutationFn: (id) => api(cancelOrderContract, { params: { id } }),
    // Also after a refusal: the order may have filled just before.
    onSettled: () => invalidateTrading(client),
  });
}

import {
  keepPreviousData,
  useMutation,
  useQuery,
  useQueryClient,
  type UseMutationResult,
  type UseQueryResult,
} from "@tanstack/react-query";
import {
  getOrderContract,
  placeOrderContract,
  previewOrderContract,
  type NewOrder,
  type OrderPreview,
  type OrderResource,
} from "@/lib/contract/orders";
import type { Unparsed } from "@/lib/contract/route-contract";
import { tradeContract, type TransactionResource } from "@/lib/contract/transactions";
import { SECOND_MS } from "@/lib/domain/time/time";
import { api } from "../api/api";
import { contractQuery } from "../api/contract-query";
import { useRepeatableWrite } from "../api/use-repeatable-write";
import { invalidateTrading } from "./portfolio-queries";

const PREVIEW_REFRESH_MS = 2 * SECOND_MS;

export function useOrderPreview(
  body: Unparsed<typeof previewOrderContract, "body">,
  pricesMove: boolean,
): UseQueryResult<OrderPreview> {
  return useQuery({
    ...contractQuery(previewOrderContract, { body }),
    placeholderData: keepPreviousData,
    gcTime: 0,
    refetchInterval: pricesMove && PREVIEW_REFRESH_MS,
  });
}

/** An order that was just placed, as it stands now. */
export function useOrderNow(placed: OrderResource): OrderResource {
  const query = contractQuery(getOrderContract, { params: { id: placed.id } });
  return useQuery({ ...query, initialData: placed }).data;
}

export type TradeOutcome = TransactionResource | OrderResource;

/** A plain trade goes by its own route, which answers with the receipt at once. */
function send(order: NewOrder, idempotencyKey: string): Promise<TradeOutcome> {
  const { kind, takeProfit, stopLoss, type, quantity, amount, ticker, portfolioId, note } = order;
  return kind === "MARKET" && !takeProfit && !stopLoss
    ? api(tradeContract, {
        body: { type, quantity, amount, ticker, portfolioId, note },
        idempotencyKey,
      })
    : api(placeOrderContract, { body: order, idempotencyKey });
}

export function useTrade(): UseMutationResult<TradeOutcome, Error, NewOrder> {
  const client = useQueryClient();
  const sendOnce = useRepeatableWrite(send);
  return useMutation({
    mutationFn: (order) => sendOnce(JSON.stringify(order), order),
    onSettled: () => void invalidateTrading(client),
  });
}

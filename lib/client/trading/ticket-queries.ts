import {
  keepPreviousData,
  useMutation,
  useQuery,
  useQueryClient,
  type UseMutationResult,
  type UseQueryResult,
} from "@tanstack/react-query";
import { getRateContract } from "@/lib/contract/market";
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
import { majorUnitOf } from "@/lib/domain/money/currency";
import { Decimal } from "@/lib/domain/money/decimal";
import { SECOND_MS } from "@/lib/domain/time/time";
import { api } from "../api/api";
import { contractQuery, pushedQuery } from "../api/contract-query";
import { useRepeatableWrite } from "../api/use-repeatable-write";
import { useGameId } from "../games/current-game";
import { invalidateTrading } from "./portfolio-queries";

const PREVIEW_REFRESH_MS = 2 * SECOND_MS;
const RATE_REFRESH_MS = 10 * SECOND_MS;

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

/** What one unit of a price's currency, such as a penny, is in a portfolio's. */
export function useUnitRate(
  priceCurrency: string,
  currency: string,
  enabled: boolean,
): { rate: Decimal | undefined; error: Error | null } {
  const { code, unitsPerMajor } = majorUnitOf(priceCurrency);
  const request = { params: { pair: code + currency }, query: { game: useGameId() } };
  const { data, error } = useQuery({
    ...pushedQuery(getRateContract, request),
    enabled: enabled && code !== currency,
    refetchInterval: RATE_REFRESH_MS,
  });
  const majorRate = code === currency ? "1" : data?.rate;
  return { rate: majorRate ? new Decimal(majorRate).div(unitsPerMajor) : undefined, error };
}

export type TradeOutcome = TransactionResource | OrderResource;

export interface TradeAttempt {
  /** What the player typed. An amount keeps this the same while its quantity follows the price. */
  intent: string;
  order: NewOrder;
}

/** A plain trade goes by its own route, which answers with the receipt at once. */
function send(order: NewOrder, idempotencyKey: string): Promise<TradeOutcome> {
  const { kind, takeProfit, stopLoss, type, quantity, ticker, portfolioId, note } = order;
  return kind === "MARKET" && !takeProfit && !stopLoss
    ? api(tradeContract, { body: { type, quantity, ticker, portfolioId, note }, idempotencyKey })
    : api(placeOrderContract, { body: order, idempotencyKey });
}

export function useTrade(): UseMutationResult<TradeOutcome, Error, TradeAttempt> {
  const client = useQueryClient();
  const sendOnce = useRepeatableWrite(send);
  return useMutation({
    mutationFn: ({ intent, order }) => sendOnce(intent, order),
    onSettled: () => void invalidateTrading(client),
  });
}

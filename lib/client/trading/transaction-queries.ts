import { keepPreviousData, useQuery, type UseQueryResult } from "@tanstack/react-query";
import type { Page } from "@/lib/contract/paging";
import type { Unparsed } from "@/lib/contract/route-contract";
import {
  getTransactionContract,
  listTransactionsContract,
  type TransactionResource,
} from "@/lib/contract/transactions";
import { contractQuery, SAME_EACH_DAY } from "../api/contract-query";
import { useRecordsOnNewDay } from "./use-records-on-new-day";

export function useTransactions(
  query: Unparsed<typeof listTransactionsContract, "query">,
  enabled = true,
): UseQueryResult<Page<TransactionResource>> {
  return useQuery({
    ...contractQuery(listTransactionsContract, { query }, useRecordsOnNewDay(query.portfolio)),
    placeholderData: keepPreviousData,
    enabled,
  });
}

export function useTransaction(id: string): UseQueryResult<TransactionResource> {
  return useQuery(contractQuery(getTransactionContract, { params: { id } }, SAME_EACH_DAY));
}

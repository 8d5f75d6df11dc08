import { keepPreviousData, useQuery, type UseQueryResult } from "@tanstack/react-query";
import type { Page } from "@/lib/contract/paging";
import type { Unparsed } from "@/lib/contract/route-contract";
import {
  getTransactionContract,
  listTransactionsContract,
  type TransactionResource,
} from "@/lib/contract/transactions";
import { contractQuery } from "../api/contract-query";

export function useTransactions(
  query: Unparsed<typeof listTransactionsContract, "query">,
  enabled = true,
): UseQueryResult<Page<TransactionResource>> {
  return useQuery({
    ...contractQuery(listTransactionsContract, { query }),
    placeholderData: keepPreviousData,
    enabled,
  });
}

export function useTransaction(id: string): UseQueryResult<TransactionResource> {
  return useQuery(contractQuery(getTransactionContract, { params: { id } }));
}

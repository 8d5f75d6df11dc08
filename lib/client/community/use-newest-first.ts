import { useInfiniteQuery, type UseInfiniteQueryResult } from "@tanstack/react-query";
import type { Page, PageRequest } from "@/lib/contract/paging";
import type { OnNewDay } from "../api/contract-query";

const PAGE_SIZE = 20;

/** A list that grows at its head, and is read further back on request. */
export function useNewestFirst<Item extends { id: string }>(
  queryKey: readonly unknown[],
  readPage: (paging: PageRequest, signal: AbortSignal) => Promise<Page<Item>>,
  meta?: OnNewDay,
): UseInfiniteQueryResult<Item[]> {
  return useInfiniteQuery({
    queryKey,
    meta,
    queryFn: ({ pageParam: page, signal }) => readPage({ page, size: PAGE_SIZE }, signal),
    staleTime: 0,
    initialPageParam: 0,
    getNextPageParam: ({ page }) => (page.number + 1 < page.totalPages ? page.number + 1 : null),
    // An item written between two reads pushes another onto both pages.
    select: ({ pages }) => [
      ...new Map(pages.flatMap(({ content }) => content).map((one) => [one.id, one])).values(),
    ],
  });
}

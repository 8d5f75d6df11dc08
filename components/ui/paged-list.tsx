"use client";

import type { UseQueryResult } from "@tanstack/react-query";
import type { ReactNode } from "react";
import type { Page } from "@/lib/contract/paging";
import { downloadOf, type Downloadable } from "./download-link";
import { Pagination } from "./pagination";
import { QueryState } from "./query-state";

interface PagedListProps<Item> {
  query: UseQueryResult<Page<Item>>;
  /** Shown when the whole list is empty, not just this page. */
  empty: ReactNode;
  onPage: (page: string) => void;
  children: (items: Item[], download: Downloadable) => ReactNode;
}

export function PagedList<Item>({
  query,
  empty,
  onPage,
  children,
}: PagedListProps<Item>): ReactNode {
  return (
    <QueryState query={query}>
      {({ content, page, links }) => (
        <>
          {page.totalElements === 0 && empty}
          {content.length > 0 && children(content, downloadOf({ links }))}
          <Pagination page={page} onPage={onPage} />
        </>
      )}
    </QueryState>
  );
}

import type { Page, PageRequest } from "@/lib/contract/paging";
import { linksOf } from "./links";

/** One page of a list, as a service returns it. */
export interface Slice<Item> {
  items: Item[];
  total: number;
}

export function rowsOfPage({ page, size }: PageRequest): { skip: number; take: number } {
  return { skip: page * size, take: size };
}

export function sliceOf<Item>(all: readonly Item[], { page, size }: PageRequest): Slice<Item> {
  return { items: all.slice(page * size, (page + 1) * size), total: all.length };
}

export function mapSlice<Item, Mapped>(
  { items, total }: Slice<Item>,
  map: (item: Item) => Mapped,
): Slice<Mapped> {
  return { items: items.map(map), total };
}

/** The links keep the request's filters and sort. */
export function toPage<Item>(
  slice: Slice<Item>,
  { page, size }: PageRequest,
  url: URL,
): Page<Item> {
  const totalPages = Math.ceil(slice.total / size);
  const last = Math.max(totalPages - 1, 0);
  const search = new URLSearchParams(url.search);
  search.delete("pn");
  search.delete("ps");
  search.set("size", String(size));
  const hrefOfPage = (number: number): string => {
    search.set("page", String(number));
    return `${url.pathname}?${search.toString()}`;
  };
  return {
    content: slice.items,
    page: { size, totalElements: slice.total, totalPages, number: page },
    links: linksOf(hrefOfPage(page), {
      first: hrefOfPage(0),
      prev: page > 0 && hrefOfPage(Math.min(page - 1, last)),
      next: page < last && hrefOfPage(page + 1),
      last: hrefOfPage(last),
    }),
  };
}

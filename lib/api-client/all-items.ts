import * as z from "zod";
import { MAX_PAGE_SIZE, type Page } from "@/lib/contract/paging";
import type { RouteContract } from "@/lib/contract/route-contract";
import { callRoute } from "./call";
import type { AnyRequest, ClientOptions } from "./request";

export function isList({ method, response }: RouteContract): boolean {
  const fields = response instanceof z.ZodObject ? response.shape : {};
  return method === "GET" && "content" in fields && "page" in fields;
}

/** Every item of a list, from `page` on. A page is read when its first item is asked for. */
export async function* allItems(
  options: ClientOptions,
  contract: RouteContract,
  request: AnyRequest,
): AsyncGenerator<unknown, void> {
  let query: object = { size: MAX_PAGE_SIZE, ...(request.query as object | undefined) };
  // New items push old ones onto the next page, as when a bot trades while it reads its trades.
  const seenIds = new Set<unknown>();
  for (;;) {
    const answer = await callRoute(options, contract, { ...request, query });
    const { content, page } = answer as Page<{ id?: unknown }>;
    for (const item of content) {
      if (item.id === undefined || !seenIds.has(item.id)) yield item;
    }
    for (const { id } of content) seenIds.add(id);
    if (content.length === 0 || page.number + 1 >= page.totalPages) return;
    query = { ...query, page: page.number + 1 };
  }
}

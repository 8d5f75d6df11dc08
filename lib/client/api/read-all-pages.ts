import * as z from "zod";
import { MAX_PAGE_SIZE, pageSchema } from "@/lib/contract/paging";
import { api } from "./api";

const anyPage = pageSchema(z.unknown());

/** The whole list at an address, or null if it has more than `maxRows`. */
export async function readAllPages<Row>(
  href: string,
  rowKey: (row: Row) => string,
  maxRows: number,
): Promise<Row[] | null> {
  const [path = "", search] = href.replace(/^\/api/, "").split("?");
  const filters = Object.fromEntries(new URLSearchParams(search));
  const list = {
    method: "GET",
    path,
    summary: "Any list",
    access: "anyone",
    query: z.record(z.string(), z.unknown()),
    response: anyPage,
  } as const;
  // By key, as a row that is added meanwhile pushes one that was already read onto the next page.
  const rows = new Map<string, Row>();
  for (let number = 0; ; number++) {
    const query = { ...filters, page: number, size: MAX_PAGE_SIZE };
    const { content, page } = await api(list, { query });
    if (page.totalElements > maxRows) return null;
    for (const row of content as Row[]) rows.set(rowKey(row), row);
    if (number + 1 >= page.totalPages) return [...rows.values()];
  }
}

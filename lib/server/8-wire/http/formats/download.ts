import type * as z from "zod";
import type { Page, PageRequest } from "@/lib/contract/paging";
import type { RouteContract } from "@/lib/contract/route-contract";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { streamOf } from "@/lib/server/1-runtime/answers/stream-of";
import { csvHeader, csvRows, rowLayoutOf, rowsIn, type CsvLayout } from "./csv";
import { CSV_TYPE } from "./media-types";

const ROWS_AT_A_TIME = 2_000;
/** As many as a sheet of Excel holds, under its header. */
const MAX_ROWS = 1_048_575;
/** Without it, Excel reads UTF-8 as Windows-1252. */
const BYTE_ORDER_MARK = "\uFEFF";

type ReadPage = (request: PageRequest) => Promise<object>;

function pagingOf(resource: object, { table }: CsvLayout): Page<unknown>["page"] | undefined {
  return table === "content" ? (resource as Partial<Page<unknown>>).page : undefined;
}

function idOf(row: object): unknown {
  return "id" in row ? row.id : JSON.stringify(row);
}

async function* chunksOf(
  first: object,
  readPage: ReadPage,
  layout: CsvLayout,
): AsyncGenerator<Uint8Array> {
  let rows = rowsIn(first, layout);
  yield Buffer.from(BYTE_ORDER_MARK + csvHeader(layout) + csvRows(rows, layout));
  let totalPages = pagingOf(first, layout)?.totalPages ?? 1;
  for (let page = 1; page < totalPages; page++) {
    // A row that is added meanwhile pushes one that was already sent onto the next page.
    const sent = new Set(rows.map(idOf));
    const next = await readPage({ page, size: ROWS_AT_A_TIME });
    rows = rowsIn(next, layout);
    totalPages = pagingOf(next, layout)?.totalPages ?? 0;
    yield Buffer.from(
      csvRows(
        rows.filter((row) => !sent.has(idOf(row))),
        layout,
      ),
    );
  }
}

/** From the route alone, so that nothing that a user typed reaches a header. */
function fileNameOf({ path }: RouteContract, { table }: CsvLayout): string {
  const named = path.split("/").findLast((part) => !part.startsWith("{"));
  return `${(table === "content" ? null : table) ?? named ?? "download"}.csv`;
}

function fileOf(
  contract: RouteContract,
  layout: CsvLayout,
  rowCount: number,
  chunks: AsyncGenerator<Uint8Array>,
): Response {
  if (rowCount > MAX_ROWS) {
    throw new ApiError(422, "generic.download.too.long", { values: { max: MAX_ROWS } });
  }
  const headers = {
    "content-type": `${CSV_TYPE}; charset=utf-8`,
    "content-disposition": `attachment; filename="${fileNameOf(contract, layout)}"`,
    "cache-control": "no-store",
  };
  return new Response(streamOf(chunks), { headers });
}

/** A whole list as a file, read a page at a time as the receiver takes it. */
export async function download(
  contract: RouteContract,
  layout: CsvLayout,
  readPage: ReadPage,
): Promise<Response> {
  const first = await readPage({ page: 0, size: ROWS_AT_A_TIME });
  const rowCount = pagingOf(first, layout)?.totalElements ?? 0;
  return fileOf(contract, layout, rowCount, chunksOf(first, readPage, layout));
}

/** A file of rows that are worked out a batch at a time, as the receiver takes them. */
export function downloadRows(
  contract: RouteContract,
  { schema, semicolons }: { schema: z.ZodType; semicolons: boolean },
  { rowCount, batches }: { rowCount: number; batches: AsyncIterable<readonly object[]> },
): Response {
  const layout = rowLayoutOf(schema, semicolons);
  async function* chunks(): AsyncGenerator<Uint8Array> {
    yield Buffer.from(BYTE_ORDER_MARK + csvHeader(layout));
    for await (const rows of batches) yield Buffer.from(csvRows(rows, layout));
  }
  return fileOf(contract, layout, rowCount, chunks());
}

import { SECOND_MS } from "@/lib/domain/time/time";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import type { Translator } from "@/lib/server/1-runtime/answers/translator";
import { boundedBody } from "@/lib/server/1-runtime/outbound/bounded-body";
import { networkFaultOf } from "@/lib/server/1-runtime/outbound/network-fault";
import { outboundFetch } from "@/lib/server/1-runtime/outbound/outbound-fetch";
import { FileRefusal } from "@/lib/server/1-runtime/tables/findings";
import type { History } from "../datasets/reader/history-series";
import { readFile } from "../datasets/reader/read-file";

const TIMEOUT_MS = 30 * SECOND_MS;
/** The file has about 125 kB. */
const MAX_MEGABYTES = 1;
/** Every edition covers this. A file that was cut at a line's end shows nothing else of it. */
const [FIRST_MONTH, LEAST_LAST_MONTH] = ["1871-01", "2023-06"];

function failure(cause: string): ApiError {
  return new ApiError(422, "history.download.failed", { values: { cause } });
}

async function fetchBytes(url: string, t: Translator, timeoutMs: number): Promise<Buffer> {
  const signal = AbortSignal.timeout(timeoutMs);
  try {
    const response = await outboundFetch(url, { signal });
    if (response.status !== 200) {
      await response.body?.cancel();
      throw failure(t("history.cause.status", { status: String(response.status) }));
    }
    const bytes = await boundedBody(response, MAX_MEGABYTES * 2 ** 20);
    if (!bytes) throw failure(t("history.cause.size", { megabytes: MAX_MEGABYTES }));
    return bytes;
  } catch (error) {
    if (error instanceof ApiError) throw error;
    if (signal.aborted) throw failure(t("history.cause.time", { seconds: timeoutMs / SECOND_MS }));
    const fault = networkFaultOf(error);
    throw failure((fault && t.find(`network.cause.${fault}`)) ?? t("history.cause.broken"));
  }
}

/** Shiller's whole series, or an ApiError that names the cause in the caller's language. */
export async function fetchHistory(
  url: string,
  t: Translator,
  timeoutMs = TIMEOUT_MS,
): Promise<History> {
  const read = await readFile(await fetchBytes(url, t, timeoutMs)).catch((error: unknown) => {
    if (!(error instanceof FileRefusal)) throw error;
    // Nobody can choose the columns of a download.
    if (error.option === "columns") return null;
    throw failure(t("history.cause.damaged", { cause: t(error.key, error.values) }));
  });
  if (read?.content !== "HISTORY") throw failure(t("history.cause.other.file"));
  const [from, to] = [read.firstDate.slice(0, 7), read.lastDate.slice(0, 7)];
  if (from !== FIRST_MONTH || to < LEAST_LAST_MONTH)
    throw failure(
      t("history.cause.short", { from, to, first: FIRST_MONTH, last: LEAST_LAST_MONTH }),
    );
  return read;
}

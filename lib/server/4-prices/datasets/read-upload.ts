import type { ImportOptions } from "@/lib/contract/datasets";
import { violationAt } from "@/lib/contract/violations";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import type { Translator } from "@/lib/server/1-runtime/answers/translator";
import { withMutex } from "@/lib/server/1-runtime/concurrency/mutex";
import { heavyWork } from "@/lib/server/1-runtime/limits/heavy-work";
import type { UploadedFile } from "@/lib/server/1-runtime/requests/uploaded-file";
import { FileRefusal } from "@/lib/server/1-runtime/tables/findings";
import type { Caller } from "@/lib/server/2-callers/caller";
import { LARGE_FILE_BYTES } from "./limits";
import type { PriceSeries } from "./reader/price-series";
import { readFile, type ReadFile } from "./reader/read-file";

export interface Upload {
  file: UploadedFile;
  options: ImportOptions;
  t: Translator;
  /** What a preview would propose is taken, where nobody is there to confirm it. */
  takesProposals?: boolean;
  /** Sees the instruments before they are stored, and throws to refuse them. */
  approve?: (all: (PriceSeries & { ticker: string })[]) => void;
}

/** What is read of a large file takes hundreds of megabytes until it is stored, so they go singly. */
export function inTurn<T>(caller: Caller, { file }: Upload, work: () => Promise<T>): Promise<T> {
  const isLarge = file.bytes.length > LARGE_FILE_BYTES;
  return heavyWork(caller.id, isLarge ? () => withMutex("large price file", work) : work);
}

/** Runs the reader, and puts a refusal of its into the caller's language. */
export async function withReader<Read>(t: Translator, read: () => Promise<Read>): Promise<Read> {
  try {
    return await read();
  } catch (error) {
    if (!(error instanceof FileRefusal)) throw error;
    throw new ApiError(error.kind === "too.large" ? 413 : 422, `import.${error.kind}`, {
      values: { cause: t(error.key, error.values) },
      violations: error.option && [violationAt(error.option, "required")],
    });
  }
}

export async function readUpload({
  file,
  options,
  t,
}: Upload): Promise<{ read: ReadFile; warnings: string[] }> {
  const read = await withReader(t, () => readFile(file.bytes, options));
  const warnings = read.warnings.map(({ key, values, ticker }) =>
    ticker ? t("import.warning.of", { ticker, warning: t(key, values) }) : t(key, values),
  );
  return { read, warnings };
}

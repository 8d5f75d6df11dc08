import type { ImportOptions } from "@/lib/contract/datasets";
import { ApiError } from "../http/api-error";
import type { UploadedFile } from "../http/read-body";
import type { Translator } from "../http/translator";
import { inTurn } from "../runtime/in-turn";
import { FileRefusal } from "./reader/findings";
import { readFile, type ReadFile } from "./reader/read-file";

export interface Upload {
  file: UploadedFile;
  options: ImportOptions;
  t: Translator;
}

/** Reads a file, and puts what the reader has to say into the caller's language. */
export async function readUpload({
  file,
  options,
  t,
}: Upload): Promise<{ read: ReadFile; warnings: string[] }> {
  try {
    // One at a time, because a large file takes hundreds of megabytes to read.
    const read = await inTurn("price file", () => readFile(file.bytes, options.dateOrder));
    return { read, warnings: read.warnings.map(({ key, values }) => t(key, values)) };
  } catch (error) {
    if (!(error instanceof FileRefusal)) throw error;
    const values = { cause: t(error.key, error.values) };
    throw new ApiError(error.kind === "too.large" ? 413 : 422, `import.${error.kind}`, { values });
  }
}

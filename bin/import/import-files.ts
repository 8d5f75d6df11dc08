import { readFile, stat } from "node:fs/promises";
import path from "node:path";
import { MAX_PRICE_FILE_BYTES, type ImportResult } from "@/lib/contract/datasets";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { translatorFor } from "@/lib/server/1-runtime/answers/translator";
import { deleteDataset } from "@/lib/server/4-prices/datasets/datasets";
import { importFile } from "@/lib/server/4-prices/datasets/import-file";
import { publishAsOperator } from "@/lib/server/4-prices/datasets/operator-import";
import { toErrorInfo } from "@/lib/server/8-wire/http/error-response";
import { causeOf, CommandError } from "../process/command-error";
import { counted, startProgress } from "../process/progress";
import { chooseDataset, type Target } from "./choose-dataset";
import { ImportedCloses } from "./imported-closes";
import { optionFor, type ImportRequest } from "./read-request";

const t = translatorFor("EN");

function describeFailure(error: unknown): string {
  if (error instanceof CommandError) return error.message;
  if (!(error instanceof ApiError)) return `It cannot be imported (${causeOf(error)}).`;
  const info = toErrorInfo(error, t, "");
  if (info.fields.length === 0) return info.error;
  const cause = error.status === 400 ? "Neither the file nor its name tells enough." : info.error;
  return `${cause} Add ${info.fields.map(({ field }) => `--${optionFor(field)}`).join(" and ")}.`;
}

function describeResult(result: ImportResult): string {
  const { instruments, imported, skipped, firstDate, lastDate, warnings } = result;
  const named = instruments.map(({ ticker, currency }) => `${ticker} in ${currency}`);
  const parts = [
    named.length > 1 ? counted(named.length, "instrument") : (named[0] ?? "exchange rates"),
    `${counted(imported, "row")} from ${firstDate} to ${lastDate}`,
    ...(result.splitCount > 0 ? [counted(result.splitCount, "split")] : []),
    ...(result.dividendCount > 0 ? [counted(result.dividendCount, "dividend")] : []),
    ...(skipped > 0 ? [`${skipped} skipped`] : []),
  ];
  return [`${parts.join(", ")}.`, ...warnings].join("\n  Warning: ");
}

async function importOne(
  file: string,
  { dataset, caller }: Target,
  { fields, overwrite }: ImportRequest,
  earlier: ImportedCloses,
): Promise<ImportResult> {
  const stats = await stat(file);
  if (!stats.isFile()) throw new Error("it is no plain file");
  if (stats.size > MAX_PRICE_FILE_BYTES) {
    throw new Error(`it is larger than ${MAX_PRICE_FILE_BYTES / 2 ** 20} MB`);
  }
  const read = { name: path.basename(file), bytes: await readFile(file) };
  const upload = { file: read, options: fields, t, takesProposals: true };
  if (overwrite) return importFile(caller, dataset.id, upload);
  return earlier.guard(file, (approve) => importFile(caller, dataset.id, { ...upload, approve }));
}

/** Prints each file's result, and throws a CommandError at the end if any has failed. */
export async function importFiles(request: ImportRequest): Promise<void> {
  const { files, publish } = request;
  const target = await chooseDataset(request).catch((error: unknown) => {
    throw error instanceof ApiError ? new CommandError(describeFailure(error)) : error;
  });
  const { dataset, caller, isNew } = target;
  const progress = startProgress();
  const closes = new ImportedCloses();
  let imported = 0;
  for (const [index, file] of files.entries()) {
    progress.show(`Importing ${file} (${index + 1} of ${files.length})...`);
    try {
      const result = await importOne(file, target, request, closes).finally(progress.clear);
      console.log(`${file}: ${describeResult(result)}`);
      imported += 1;
    } catch (error) {
      console.error(`${file}: ${describeFailure(error)}`);
    }
  }
  if (imported === 0) {
    if (isNew) await deleteDataset(caller, dataset.id);
    throw new CommandError("No file was imported.");
  }
  const place = `the ${isNew ? "new " : ""}dataset "${dataset.name}" (${dataset.id}) of ${caller.id}`;
  const summary = `Imported ${imported} of ${counted(files.length, "file")} into ${place}`;
  if (imported < files.length) {
    throw new CommandError(`${summary}${publish ? ", and left --publish undone" : ""}.`);
  }
  if (publish) await publishAsOperator(dataset);
  console.log(`${summary}${publish ? ", which is published" : ""}.`);
}

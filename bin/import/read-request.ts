import {
  createDatasetContract,
  importOptionsSchema,
  type ImportOptions,
} from "@/lib/contract/datasets";
import { validate, type Validated } from "@/lib/contract/violations";
import { translatorFor } from "@/lib/server/1-runtime/answers/translator";
import type { Options } from "../command";
import { CommandError } from "../process/command-error";
import { listFiles } from "./list-files";

export interface ImportRequest {
  files: string[];
  dataset: string;
  owner: string | null;
  publish: boolean;
  overwrite: boolean;
  fields: ImportOptions;
}

/** The option for a field of the upload's form: `date-order` for `dateOrder`. */
export function optionFor(field: string): string {
  return field.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
}

function valueOf<T>(result: Validated<T>, option?: string): T {
  if (result.ok) return result.value;
  const faults = result.violations.map(({ field, i18nKey, values }) => {
    return `--${option ?? optionFor(field)}: ${translatorFor("EN").find(i18nKey, values) ?? i18nKey}`;
  });
  throw new CommandError(faults.join("\n"));
}

/** Throws a CommandError for whatever is wrong before any file is opened. */
export async function readRequest(
  paths: readonly string[],
  options: Options,
): Promise<ImportRequest> {
  const sent = Object.keys(importOptionsSchema.shape).map((field) => {
    const value = options.get(optionFor(field));
    const isKeyword = ["kind", "dateOrder", "decimalMark", "adjustment"].includes(field);
    return [field, isKeyword ? value?.toUpperCase() : value] as const;
  });
  const fields = valueOf(validate(importOptionsSchema, Object.fromEntries(sent)));
  const named = validate(createDatasetContract.body, { name: options.get("dataset") });
  const dataset = valueOf(named, "dataset").name;
  const files = await listFiles(paths);
  // They would otherwise all be merged into one series.
  if (files.length > 1 && (fields.ticker ?? fields.name) !== undefined) {
    throw new CommandError("--ticker and --name are for one file; import the files one at a time.");
  }
  const owner = options.get("owner") ?? null;
  const [publish, overwrite] = [options.has("publish"), options.has("overwrite")];
  return { files, dataset, owner, publish, overwrite, fields };
}

import type { Options } from "../command";
import { readRequest } from "../import/read-request";
import { withDatabase } from "../postgres/with-database";

/** Imports files from the disk into a dataset, as an upload would. */
export async function run(paths: readonly string[], options: Options): Promise<void> {
  const request = await readRequest(paths, options);
  await withDatabase(async () => (await import("../import/import-files")).importFiles(request));
}

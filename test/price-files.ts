import { readFileSync } from "node:fs";
import path from "node:path";
import { readFile } from "@/lib/server/4-prices/datasets/reader/read-file";

export const cause = (name, values = {}) => ({
  kind: "unreadable",
  key: `import.cause.${name}`,
  values,
});
export const warning = (name, values = {}) => ({ key: `import.warning.${name}`, values });

/** Reads a file of one series, whose days it gives as `days`. */
export async function readOne(bytes: Buffer, options?) {
  const file = await readFile(bytes, options);
  return file.content === "PRICES" ? { ...file.series[0], ...file } : file;
}

export function readText(lines: string[], options?) {
  return readOne(Buffer.from(`${lines.join("\n")}\n`), options);
}

/** A file of test/price-cases. */
export function caseFile(name: string) {
  return { name, bytes: readFileSync(path.join(import.meta.dirname, "price-cases", name)) };
}

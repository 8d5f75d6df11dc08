import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { emptyDatabase, tableNames } from "@/test/scratch-database";
import { scratchFolder } from "@/test/scratch-folder";
import { PROJECT_ROOT } from "../project-root";
import { inspectBackup } from "./read-manifest";
import { restore } from "./restore";

const BYTES = readFileSync(path.join(PROJECT_ROOT, "test/releases/0.1.0.backup"));

/** The file with other content, packed as the docs describe. */
function repacked(change, firstLine = "PAPERSTREET BACKUP 1\n") {
  const content = gunzipSync(BYTES.subarray(21, -32)).toString();
  const body = Buffer.concat([Buffer.from(firstLine), gzipSync(change(content))]);
  const file = path.join(scratchFolder(), "changed.backup");
  writeFileSync(file, Buffer.concat([body, createHash("sha256").update(body).digest()]));
  return file;
}

test("a flipped bit, a cut or an addition is found, wherever it is", async () => {
  const file = path.join(scratchFolder(), "damaged.backup");
  const places = [...BYTES.keys()].filter(
    (at) => at < 60 || at > BYTES.length - 45 || at % 97 === 0,
  );
  const damaged = places.flatMap((at) => [
    BYTES.subarray(0, at),
    BYTES.map((byte, index) => (index === at ? byte ^ 1 : byte)),
  ]);
  for (const bytes of [...damaged, Buffer.concat([BYTES, Buffer.from("\n")])]) {
    writeFileSync(file, bytes);
    await expect(inspectBackup(file)).rejects.toThrow(/is damaged|is no Paper Street backup/);
  }
});

test("a later format, a later migration and a senseless manifest are refused", async () => {
  const later = (content) => content.replace('"migrations":[', '"migrations":["2999_later",');
  await expect(inspectBackup(repacked(later))).rejects.toThrow(/newer .*2999_later/);
  const format2 = repacked(String, "PAPERSTREET BACKUP 2\n");
  await expect(inspectBackup(format2)).rejects.toThrow(/newer .*format 2/);
  await expect(inspectBackup(repacked(() => "[]\n\\.\n"))).rejects.toThrow("makes no sense");
});

test("a whole file with wrong content loads nothing", async () => {
  const url = await emptyDatabase();
  const faults = [
    [(content) => content.slice(0, -3), /ends too early/],
    [(content) => `${content}more\n`, /goes on after/],
    [(content) => content.replace("\tADMIN\t", "\tKING\t"), /invalid input value/],
    [(content) => content.replace(/^headmaster\theadmaster\t/m, "a\ta\t"), /foreign key/],
    [(content) => content.replace('"webp"', '"webp) FROM STDIN; --"'), /table Picture is not as/],
  ];
  for (const [change, cause] of faults) {
    await expect(restore(url, repacked(change))).rejects.toThrow(cause);
    expect(await tableNames(url)).toEqual([]);
  }
});

test("a table that no migration makes is named and left out", async () => {
  const withNotes = (content) =>
    content
      .replace('"tables":[', '"tables":[{"name":"notes","columns":["text"]},')
      .replace("\\.\n", () => "\\.\nA note\n\\.\n");
  expect(await restore(await emptyDatabase(), repacked(withNotes))).toEqual(["notes"]);
});

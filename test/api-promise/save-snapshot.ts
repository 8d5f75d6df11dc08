import { existsSync, writeFileSync } from "node:fs";
import path from "node:path";
import { presentDocument, SNAPSHOT_FOLDER, THIS_RELEASE } from "./snapshots";

const file = path.relative(".", path.join(SNAPSHOT_FOLDER, THIS_RELEASE));
if (existsSync(file)) {
  console.error(
    `${file} exists. Raise the version in package.json, or delete it if it is unreleased.`,
  );
  process.exitCode = 1;
} else {
  writeFileSync(file, `${presentDocument()}\n`);
  console.log(`Wrote ${file}`);
}

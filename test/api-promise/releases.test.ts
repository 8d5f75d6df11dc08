import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { breakingChanges } from "./breaking-changes";
import { presentDocument, SNAPSHOT_FOLDER, THIS_RELEASE } from "./snapshots";

const RELEASES = readdirSync(SNAPSHOT_FOLDER);

test("the version in package.json has a snapshot", () => {
  expect(RELEASES).toContain(THIS_RELEASE);
});

test.each(RELEASES)("the API keeps all that %s promised", (name) => {
  const promised = JSON.parse(readFileSync(path.join(SNAPSHOT_FOLDER, name), "utf8"));
  expect(breakingChanges(promised, JSON.parse(presentDocument()))).toEqual([]);
});

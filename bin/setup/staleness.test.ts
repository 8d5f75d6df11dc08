import fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { beforeEach, describe, expect, it } from "vitest";
import { bearsStamp, stampOf, writeStamp } from "./build-stamp";
import { sourceHash } from "./source-hash";
import { dependenciesAreStale, hasTools } from "./stale-dependencies.mjs";

let root: string;

beforeEach(() => {
  root = fs.mkdtempSync(path.join(tmpdir(), "paperstreet test-"));
  return () => fs.rmSync(root, { recursive: true });
});

function write(file: string, content: unknown): void {
  fs.mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
  fs.writeFileSync(path.join(root, file), JSON.stringify(content));
}

describe("the dependencies", () => {
  const wanted = { "": {}, a: { version: "2.0.0" }, mac: { version: "1.0.0", optional: true } };
  beforeEach(() => write("package-lock.json", { packages: wanted }));

  it("are stale on a fresh clone", () => {
    expect(dependenciesAreStale(root, false)).toBe(true);
  });

  it.each([
    ["fresh without an optional package", { a: { version: "2.0.0" } }, false],
    ["fresh with an extra package", { a: { version: "2.0.0" }, b: { version: "1.0.0" } }, false],
    ["stale with another version", { a: { version: "1.0.0" } }, true],
    ["stale without a needed package", {}, true],
  ])("are %s", (_name, packages, isStale) => {
    write("node_modules/.package-lock.json", { packages });
    expect(dependenciesAreStale(root, false)).toBe(isStale);
  });

  it("lack the tools only for a command that needs them", () => {
    const state = () => [false, true].map((needsTools) => dependenciesAreStale(root, needsTools));
    const withTools = { ...wanted, tool: { version: "1.0.0", dev: true } };
    write("package-lock.json", { packages: withTools });
    write("node_modules/.package-lock.json", { packages: wanted });
    expect([hasTools(root), state()]).toEqual([false, [false, true]]);
    write("node_modules/.package-lock.json", { packages: withTools });
    expect([hasTools(root), state()]).toEqual([true, [false, false]]);
  });
});

describe("the source hash", () => {
  const hash = () => sourceHash(root, ["lib", "absent"]);

  it("follows a file's content and its name", () => {
    write("lib/deep/a.ts", 1);
    const first = hash();
    write("lib/deep/a.ts", 2);
    const edited = hash();
    fs.renameSync(path.join(root, "lib/deep/a.ts"), path.join(root, "lib/deep/b.ts"));
    expect(new Set([first, edited, hash()]).size).toBe(3);
  });

  it("ignores tests, generated code and a rewrite of the same content", () => {
    write("lib/a.ts", 1);
    const before = hash();
    for (const file of ["a.ts", "a.test.ts", "a.api.test.ts", "generated/b.ts"])
      write(`lib/${file}`, 1);
    expect(hash()).toBe(before);
  });
});

describe("a build", () => {
  const isFresh = (version = "16.0.0") => bearsStamp(root, stampOf(root, ["lib"], [version]));
  beforeEach(() => {
    write("lib/a.ts", 1);
    write("package-lock.json", 1);
    writeStamp(root, stampOf(root, ["lib"], ["16.0.0"]));
  });

  it("goes stale in a clone when the lockfile changes", () => {
    expect(isFresh()).toBe(true);
    write("package-lock.json", 2);
    expect(isFresh()).toBe(false);
  });

  it("holds in a package, but not for another framework version or other sources", () => {
    fs.rmSync(path.join(root, "package-lock.json"));
    expect([isFresh(), isFresh("16.0.1")]).toEqual([true, false]);
    write("lib/a.ts", 2);
    expect(isFresh()).toBe(false);
  });
});

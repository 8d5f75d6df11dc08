import { ESLint } from "eslint";
import { describe, expect, it } from "vitest";
import { PROJECT_ROOT } from "../project-root";

const eslint = new ESLint({ cwd: PROJECT_ROOT });

async function brokenRules(filePath: string, code: string): Promise<(string | null)[]> {
  const results = await eslint.lintText(code, { filePath });
  return results.flatMap(({ messages }) => messages.map(({ ruleId }) => ruleId));
}

describe("the project's ESLint configuration", () => {
  it.each([
    ["components/a.tsx", 'import "@/lib/server/1-runtime/log/log";'],
    ["components/ui/a.tsx", 'import "../../lib/server/1-runtime/log/log";'],
    ["components/a.tsx", 'import "@/lib/client/../server/1-runtime/log/log";'],
    ["components/a.tsx", 'import "@/app/layout";'],
    ["components/a.tsx", 'import "node:fs";'],
    ["lib/client/a.ts", 'export * from "../server/1-runtime/log/log";'],
    ["lib/client/a.ts", 'export { b } from "@/components/b";'],
    ["lib/client/a.ts", 'import "@/lib/api-client/create-client";'],
    ["lib/api-client/a.ts", 'import "@/lib/client/b";'],
    ["lib/api-client/a.ts", 'import "../server/1-runtime/log/log";'],
    ["lib/api-client/a.ts", 'import "react";'],
    ["lib/api-client/a.ts", 'import "next/headers";'],
    ["lib/contract/a.ts", 'await import("@/lib/client/b");'],
    ["lib/contract/a.ts", 'export type B = import("@/lib/server/b").B;'],
    ["lib/server/a.ts", 'import "@/lib/client/b";'],
    ["lib/server/a.ts", 'import "@/test/start-install";'],
    ["bin/a.ts", 'import "@/bench/load";'],
    ["bench/a.ts", 'import "@/components/b";'],
    ["bench/a.ts", 'import "../lib/client/api";'],
    ["lib/domain/a.ts", 'import "../contract/b";'],
    ["lib/domain/a.ts", 'import "fs";'],
    ["lib/domain/a.ts", 'import "react";'],
    ["app/api/a/route.ts", 'import "@/lib/server/1-runtime/database/database";'],
    ["app/api/a/route.ts", 'import "../../../lib/server/1-runtime/generated/client";'],
    ["app/api/a/route.ts", 'import "@prisma/client";'],
    ["app/api/a/route.ts", 'import "pg";'],
    ["app/api/a/route.ts", 'import "@/lib/server/9-root/a";'],
    ["app/a.tsx", 'import "@/lib/server/7-features/a";'],
    ["app/a.tsx", 'import "@/lib/server/9-root/page-services";'],
    ["lib/server/1-runtime/log/a.ts", 'import "../../2-callers/a";'],
    ["lib/server/3-games/a.ts", 'export type { B } from "@/lib/server/5-trading/b";'],
    ["lib/server/5-trading/a.ts", 'import "next/headers";'],
    ["lib/server/5-trading/a.ts", 'import "../unlayered/a";'],
    ["lib/server/unlayered/a.ts", 'import "../1-runtime/a";'],
  ])("refuses in %s: %s", async (file, code) => {
    expect(await brokenRules(file, code)).toEqual(["paperstreet/import-direction"]);
  });

  it.each([
    ["app/page.tsx", 'import "@/components/a"; import "./a.css";'],
    ["app/api/a/route.ts", 'import "@/lib/server/5-trading/a"; import "@/lib/contract/a";'],
    ["components/a.tsx", 'import "@/lib/client/a"; import "@/lib/domain/a"; import "react";'],
    ["lib/server/2-callers/a.ts", 'import "../1-runtime/database/database"; import "pg";'],
    [
      "app/a.tsx",
      'import type { PageServices } from "@/lib/server/9-root/page-services"; export type A = PageServices;',
    ],
    ["bench/a.ts", 'import "@/test/start-install"; import "@/lib/server/a"; import "@/bin/a";'],
    ["lib/domain/a.ts", 'import "decimal.js"; import "./b"; export const a = new Date(0);'],
    ["lib/domain/a.test.ts", 'import "node:fs"; import "@/lib/server/a"; Date.now();'],
  ])("allows in %s: %s", async (file, code) => {
    expect(await brokenRules(file, code)).toEqual([]);
  });

  it.each([
    ["files", "lib/server/5-trading/portfolio.ts", 'import "./submit-order";'],
    [
      "files, by a type",
      "components/games/game-values.ts",
      'export type { Preset } from "./game-presets";',
    ],
    ["folders of a layer", "lib/server/4-prices/feed/a.ts", 'import "../market/quotes";'],
    [
      "a folder and its subfolder",
      "lib/server/4-prices/datasets/reader/a.ts",
      'import "../limits";',
    ],
    ["folders of the domain", "lib/domain/money/a.ts", 'import "../ledger/book";'],
  ])("refuses a cycle between %s", async (_what, file, code) => {
    expect(await brokenRules(file, code)).toEqual(["paperstreet/no-cycles"]);
  });

  it.each(["Date.now()", "new Date()"])("keeps %s out of lib/server", async (expression) => {
    expect(await brokenRules("lib/server/3-games/a.ts", `export const a = ${expression};`)).toEqual(
      [expect.stringMatching(/^no-restricted-/)],
    );
  });

  it.each(["Date.now()", "new Date()", "Math.random()", 'fetch("/")', "process.env"])(
    "keeps %s out of lib/domain",
    async (expression) => {
      expect(await brokenRules("lib/domain/a.ts", `export const a = ${expression};`)).toEqual([
        expect.stringMatching(/^no-restricted-/),
      ]);
    },
  );
});

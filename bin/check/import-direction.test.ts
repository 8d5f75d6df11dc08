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
    ["components/ui/a.tsx", 'import "@/lib/server/1-runtime/log/log";'],
    ["components/a.tsx", 'import "@/lib/client/../server/runtime/log";'],
    ["components/a.tsx", 'import "@/app/layout";'],
    ["components/a.tsx", 'import "node:fs";'],
    ["lib/client/a.ts", 'export * from "../server/runtime/log";'],
    ["lib/client/a.ts", 'export { b } from "@/components/b";'],
    ["lib/client/a.ts", 'import "@/lib/api-client/create-client";'],
    ["lib/api-client/a.ts", 'import "@/lib/client/api/api";'],
    ["lib/api-client/a.ts", 'import "../server/runtime/log";'],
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
    ["app/api/a/route.ts", 'import "../../../lib/server/runtime/generated/client";'],
    ["app/api/a/route.ts", 'import "@prisma/client";'],
    ["app/api/a/route.ts", 'import "pg";'],
  ])("refuses in %s: %s", async (file, code) => {
    expect(await brokenRules(file, code)).toEqual(["paperstreet/import-direction"]);
  });

  it.each([
    ["app/page.tsx", 'import "@/components/a"; import "@/lib/server/a"; import "./a.css";'],
    ["app/api/a/route.ts", 'import "@/lib/server/trading/a"; import "@/lib/contract/a";'],
    ["components/a.tsx", 'import "@/lib/client/a"; import "@/lib/domain/a"; import "react";'],
    ["lib/server/a.ts", 'import "./runtime/database"; import "pg";'],
    ["bench/a.ts", 'import "@/test/start-install"; import "@/lib/server/a"; import "@/bin/a";'],
    ["lib/domain/a.ts", 'import "decimal.js"; import "./b"; export const a = new Date(0);'],
    ["lib/domain/a.test.ts", 'import "node:fs"; import "@/lib/server/a"; Date.now();'],
  ])("allows in %s: %s", async (file, code) => {
    expect(await brokenRules(file, code)).toEqual([]);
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

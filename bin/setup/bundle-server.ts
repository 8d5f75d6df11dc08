import { readdirSync, rmSync } from "node:fs";
import path from "node:path";
import { build, type Plugin } from "esbuild";
import type { Outcome } from "../process/run-program";
import { PROJECT_ROOT } from "../project-root";
import { BUNDLE_FILE } from "./load-server-bundle";

/**
 * Packages that read their own files, or that the launcher shares with the server. The others are
 * bundled, which spares each start from finding and reading their files.
 */
const UNBUNDLED = [
  "@node-rs/argon2",
  "@prisma/client",
  "next",
  "pg",
  "pino",
  "sharp",
  "swagger-ui-dist",
];

/** esbuild ignores tsconfig's paths under node_modules, where an installed package lies. */
const projectAlias: Plugin = {
  name: "project-alias",
  setup({ onResolve, resolve }) {
    onResolve({ filter: /^@\// }, ({ path: specifier, kind }) =>
      resolve(`.${specifier.slice(1)}`, { kind, resolveDir: PROJECT_ROOT }),
    );
  },
};

/** The folder of each route file, such as "api/orders/[id]". */
export function routeFolders(): string[] {
  return readdirSync(path.join(PROJECT_ROOT, "app/api"), { recursive: true, encoding: "utf8" })
    .filter((file) => path.basename(file) === "route.ts")
    .map((file) => path.posix.join("api", ...path.dirname(file).split(path.sep)))
    .sort();
}

function entryModule(): string {
  const folders = routeFolders();
  return [
    `export * from "@/lib/server/9-root/server";`,
    ...folders.map(
      (folder, at) => `import * as route${at} from ${JSON.stringify(`@/app/${folder}/route`)};`,
    ),
    "export const routeFiles = {",
    ...folders.map((folder, at) => `${JSON.stringify(folder)}: route${at},`),
    "};",
  ].join("\n");
}

/** Writes the server, its jobs and every API route as one module. Function names stay, for the log. */
export async function bundleServer(): Promise<Outcome> {
  rmSync(path.dirname(BUNDLE_FILE), { recursive: true, force: true });
  try {
    await build({
      absWorkingDir: PROJECT_ROOT,
      stdin: { contents: entryModule(), resolveDir: PROJECT_ROOT },
      outfile: BUNDLE_FILE,
      bundle: true,
      external: UNBUNDLED,
      plugins: [projectAlias],
      format: "cjs",
      // Prisma's generated client asks for it.
      define: { "import.meta.url": "__bundleUrl" },
      banner: {
        js: `"use strict";\nconst __bundleUrl = require("node:url").pathToFileURL(__filename).href;`,
      },
      supported: { "dynamic-import": false },
      platform: "node",
      target: "node20",
      logLevel: "silent",
    });
    return { ok: true, output: "" };
  } catch (error) {
    return { ok: false, output: String(error) };
  }
}

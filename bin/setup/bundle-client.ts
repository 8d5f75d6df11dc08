import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { build, type BuildOptions } from "esbuild";
import { type Outcome, runTool } from "../process/run-program";
import { PROJECT_ROOT } from "../project-root";

export const CLIENT_FOLDER = "dist/client";

/** Packages stay outside, so that a program that uses zod too loads it once. */
export const BUNDLE_OPTIONS = {
  absWorkingDir: PROJECT_ROOT,
  entryPoints: ["lib/api-client/index.ts"],
  outdir: CLIENT_FOLDER,
  bundle: true,
  packages: "external",
  format: "esm",
  platform: "neutral",
  target: "es2022",
  logLevel: "silent",
} satisfies BuildOptions;

/** tsc keeps imports as written, but Node's resolution knows no "@/" and needs extensions. */
function makeImportsPortable(typesFolder: string): void {
  for (const name of readdirSync(typesFolder, { recursive: true, encoding: "utf8" })) {
    if (!name.endsWith(".d.ts")) continue;
    const file = path.join(typesFolder, name);
    const toLib = "../".repeat(name.split(path.sep).length - 1);
    const text = readFileSync(file, "utf8")
      .replace(/(from |import\()"@\/lib\//g, `$1"${toLib}`)
      .replace(/(from |import\()"(\.[^"]*)"/g, '$1"$2.js"');
    writeFileSync(file, text);
  }
}

/** Writes "paperstreet/client": one JavaScript file, and its type declarations. */
export async function bundleClient(): Promise<Outcome> {
  rmSync(path.join(PROJECT_ROOT, CLIENT_FOLDER), { recursive: true, force: true });
  try {
    await build(BUNDLE_OPTIONS);
  } catch (error) {
    return { ok: false, output: String(error) };
  }
  const declared = await runTool("tsc", ["--project", "lib/api-client/tsconfig.types.json"]);
  if (declared.ok) makeImportsPortable(path.join(PROJECT_ROOT, CLIENT_FOLDER, "types"));
  return declared;
}

import { hash } from "node:crypto";
import { readFileSync } from "node:fs";
import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";
import { importDirection } from "./bin/check/import-direction.mjs";
import { noCycles } from "./bin/check/no-cycles.mjs";

/** Makes ESLint's cache forget its results when a rule changes. */
const OWN_RULES_VERSION = hash(
  "sha256",
  ["check/import-direction", "check/import-graph", "check/no-cycles", "setup/server-files-of-pages"]
    .map((name) => readFileSync(new URL(`bin/${name}.mjs`, import.meta.url)))
    .join(),
);
const TESTS = ["**/*.test.{ts,tsx}", "e2e/**", "test/**"];
const PURE = "lib/domain has no I/O, clock or chance: take the value as a parameter.";
const ONE_CLOCK = "Read the time from 1-runtime/process/clock.ts, which tests can move.";
const IMPURE_GLOBALS = [
  ...["console", "crypto", "document", "fetch", "globalThis", "localStorage", "navigator"],
  ...["performance", "process", "setInterval", "setTimeout", "window"],
];

export default defineConfig(
  globalIgnores([
    ".next",
    "dist",
    "lib/server/1-runtime/generated",
    "next-env.d.ts",
    "playwright-report",
    "test-results",
  ]),
  js.configs.recommended,
  tseslint.configs.strict,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: ["error", "smart"],
      "@typescript-eslint/no-unused-vars": [
        "error",
        { argsIgnorePattern: "^_", ignoreRestSiblings: true },
      ],
    },
  },
  {
    files: ["{app,components,lib/client}/**/*.{ts,tsx}"],
    extends: [reactHooks.configs.flat.recommended],
    rules: {
      "@typescript-eslint/no-restricted-imports": [
        "error",
        { name: "sonner", allowTypeImports: true, message: "Use lib/client/toast.ts." },
      ],
    },
  },
  {
    ignores: TESTS,
    plugins: {
      paperstreet: {
        meta: { name: "paperstreet", version: OWN_RULES_VERSION },
        rules: { "import-direction": importDirection, "no-cycles": noCycles },
      },
    },
    rules: { "paperstreet/import-direction": "error", "paperstreet/no-cycles": "error" },
  },
  {
    files: ["**/*.{ts,tsx}"],
    ignores: TESTS,
    rules: { "@typescript-eslint/explicit-module-boundary-types": "error" },
  },
  {
    files: ["lib/server/**/*.ts", "app/api/**/*.ts"],
    ignores: [...TESTS, "lib/server/1-runtime/process/clock.ts"],
    rules: {
      "no-restricted-properties": [
        "error",
        { object: "Date", property: "now", message: ONE_CLOCK },
      ],
      "no-restricted-syntax": [
        "error",
        { selector: "NewExpression[callee.name='Date'][arguments.length=0]", message: ONE_CLOCK },
      ],
    },
  },
  {
    files: ["lib/domain/**/*.ts"],
    ignores: TESTS,
    rules: {
      "no-restricted-globals": [
        "error",
        ...IMPURE_GLOBALS.map((name) => ({ name, message: PURE })),
      ],
      "no-restricted-properties": [
        "error",
        { object: "Date", property: "now", message: PURE },
        { object: "Math", property: "random", message: PURE },
      ],
      "no-restricted-syntax": [
        "error",
        { selector: "NewExpression[callee.name='Date'][arguments.length=0]", message: PURE },
        { selector: "CallExpression[callee.name='Date']", message: PURE },
      ],
    },
  },
);

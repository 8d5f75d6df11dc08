import { configDefaults, defineConfig } from "vitest/config";
import { SHORT_LIVED_FLAGS } from "./test/short-lived-node.ts";

const NOT_TESTS = [...configDefaults.exclude, ".next/**", "e2e/**", "test/install/**"];

export default defineConfig({
  resolve: { alias: { "@": import.meta.dirname } },
  test: {
    // More than a small machine has cores, since many tests wait for a poll or a restart.
    maxWorkers: 3,
    testTimeout: 120_000,
    hookTimeout: 180_000,
    projects: [
      {
        extends: true,
        test: {
          name: "unit",
          include: ["**/*.test.{ts,tsx}"],
          exclude: [...NOT_TESTS, "**/*.api.test.ts"],
          // A unit test that strays into the database must not find the operator's.
          env: { DATABASE_URL: "" },
        },
      },
      {
        extends: true,
        test: {
          name: "api",
          include: ["**/*.api.test.ts"],
          exclude: NOT_TESTS,
          globalSetup: "test/global-setup.ts",
          // Node loads the server's bundle as it is.
          server: { deps: { external: [/\/dist\/server\//] } },
          execArgv: SHORT_LIVED_FLAGS,
        },
      },
    ],
  },
});

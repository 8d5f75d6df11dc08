import path from "node:path";
import { defineConfig } from "vitest/config";

const root = path.resolve(import.meta.dirname, "../..");
/** An install on a new machine downloads every dependency, and one of them builds the app. */
const TIMEOUT_MS = 900_000;

export default defineConfig({
  root,
  resolve: { alias: { "@": root } },
  test: {
    include: ["test/install/*.test.ts"],
    maxWorkers: 2,
    testTimeout: TIMEOUT_MS,
    hookTimeout: TIMEOUT_MS,
  },
});

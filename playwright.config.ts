import { defineConfig } from "@playwright/test";
import { findChromium } from "./bin/check/find-chromium";

export default defineConfig({
  testDir: "e2e",
  globalSetup: "./test/global-setup.ts",
  workers: 2,
  retries: 0,
  forbidOnly: true,
  reporter: "list",
  timeout: 180_000,
  expect: { timeout: 30_000 },
  use: {
    // Each worker reads this file again, after the global set-up has named the server.
    baseURL: process.env.TEST_SERVER_URL,
    actionTimeout: 30_000,
    // Drawing motion without a graphics card takes a core. The test of motion turns it on.
    reducedMotion: "reduce",
    screenshot: "only-on-failure",
    launchOptions: {
      executablePath: findChromium(),
      args: [
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        // A test's page closes before optimizing its scripts would pay.
        "--js-flags=--no-opt --no-maglev",
      ],
    },
  },
});

import { mkdirSync } from "node:fs";
import path from "node:path";
import { expect, it } from "vitest";
import { scratchFolder } from "@/test/scratch-folder";
import { readSettings, SETTING_NAMES, SettingsError } from "./settings";

it("has the documented defaults, also for empty variables", () => {
  const defaults = readSettings({});
  expect(defaults).toEqual({
    port: 3000,
    host: "127.0.0.1",
    publicUrl: null,
    trustedProxies: [],
    logLevel: null,
    dataDir: expect.stringContaining("paperstreet"),
    databaseUrl: null,
    adminUsername: null,
    adminPassword: null,
    identity: null,
    mail: null,
    rateLimits: true,
    marketProvider: null,
    yahooBaseUrl: "https://query2.finance.yahoo.com",
    providerRequestsPerMinute: 60,
    livePollSeconds: 30,
    historyUrl: "https://raw.githubusercontent.com/datasets/s-and-p-500/main/data/data.csv",
  });
  expect(readSettings(Object.fromEntries(SETTING_NAMES.map((name) => [name, ""])))).toEqual(
    defaults,
  );
});

it("drops the space that cmd leaves after a value", () => {
  const env = { HOST: "0.0.0.0 ", PORT: "8080 ", DATA_DIR: "data ", DATABASE_URL: " " };
  expect(readSettings(env)).toMatchObject({
    host: "0.0.0.0",
    port: 8080,
    dataDir: path.resolve("data"),
    databaseUrl: null,
  });
});

it("keeps a data folder whose name ends in a space, if a database is in it", () => {
  const dataDir = path.join(scratchFolder(), "data ");
  mkdirSync(path.join(dataDir, "postgres"), { recursive: true });
  expect(readSettings({ DATA_DIR: dataDir }).dataDir).toBe(dataDir);
});

it("reads every setting", () => {
  const env = {
    PORT: "8080",
    MARKET_PROVIDER: "yahoo",
    YAHOO_BASE_URL: "http://127.0.0.1:8000/",
    PROVIDER_REQUESTS_PER_MINUTE: "20",
    LIVE_POLL_SECONDS: "120",
    HISTORY_URL: "http://127.0.0.1:8000/data.csv",
    HOST: "0.0.0.0",
    PUBLIC_URL: "https://Stocks.example.org/",
    TRUSTED_PROXIES: "127.0.0.1, 10.0.0.0/8,::1,fd00::/8",
    LOG_LEVEL: "debug",
    DATA_DIR: "my data",
    DATABASE_URL: "postgres://me:secret@db:5432/game?sslmode=require",
    ADMIN_USERNAME: "principal",
    ADMIN_PASSWORD: " spaces count ",
    RATE_LIMITS: "off",
  };
  expect(readSettings(env)).toEqual({
    port: 8080,
    host: "0.0.0.0",
    publicUrl: "https://stocks.example.org",
    trustedProxies: ["127.0.0.1", "10.0.0.0/8", "::1", "fd00::/8"],
    logLevel: "debug",
    dataDir: path.join(process.cwd(), "my data"),
    databaseUrl: env.DATABASE_URL,
    adminUsername: "principal",
    adminPassword: " spaces count ",
    identity: null,
    mail: null,
    rateLimits: false,
    marketProvider: "yahoo",
    yahooBaseUrl: "http://127.0.0.1:8000",
    providerRequestsPerMinute: 20,
    livePollSeconds: 120,
    historyUrl: env.HISTORY_URL,
  });
});

it.each([
  ["PORT", "0"],
  ["PORT", "65536"],
  ["PORT", "80.5"],
  ["PORT", "http"],
  ["HOST", "http://localhost"],
  ["PUBLIC_URL", "stocks.example.org"],
  ["PUBLIC_URL", "https://example.org/stocks"],
  ["DATABASE_URL", "mysql://db/game"],
  ["DATABASE_URL", "not an address"],
  ["RATE_LIMITS", "false"],
  ["TRUSTED_PROXIES", "nginx"],
  ["TRUSTED_PROXIES", "127.0.0.1,10.0.0.0/33"],
  ["LOG_LEVEL", "loud"],
  ["ADMIN_USERNAME", "without-a-password"],
])("refuses %s=%s in a sentence that names it", (name, value) => {
  const read = () => readSettings({ [name]: value });
  expect(read).toThrow(SettingsError);
  expect(read).toThrow(new RegExp(`^${name} .*must be .*\\.$`));
});

it.each([
  [{ PUBLIC_URL: "" }, "SMTP_URL needs PUBLIC_URL"],
  [{ MAIL_FROM: "" }, "SMTP_URL and MAIL_FROM must be set together"],
  [{ MAIL_FROM: "Paper Street" }, "MAIL_FROM must be one sender"],
  [{ SMTP_URL: "mail.example.org:25" }, "SMTP_URL must be an address"],
])("refuses mail settings with %o", (fault, message) => {
  const env = {
    PUBLIC_URL: "https://example.org",
    SMTP_URL: "smtp://mail.example.org",
    MAIL_FROM: "a@example.org",
  };
  expect(readSettings(env).mail).toEqual({ smtpUrl: env.SMTP_URL, from: env.MAIL_FROM });
  expect(() => readSettings({ ...env, ...fault })).toThrow(message);
});

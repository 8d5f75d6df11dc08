import path from "node:path";
import envPaths from "env-paths";
import * as z from "zod";
import {
  identityEnvironmentSchema,
  identitySettingsFault,
  identitySettingsOf,
  type IdentitySettings,
} from "./identity-settings";
import { trimSetting } from "./trim-setting";

/** A setting that the operator must correct. The message is one sentence, shown as it is. */
export class SettingsError extends Error {
  override readonly name = "SettingsError";
}

export interface MailSettings {
  smtpUrl: string;
  from: string;
}

const LOG_LEVELS = ["debug", "info", "warn", "error", "silent"] as const;

export interface Settings {
  port: number;
  host: string;
  /** An origin, with no trailing slash. */
  publicUrl: string | null;
  /** Addresses and CIDR ranges. */
  trustedProxies: string[];
  /** Null leaves it to the log, which is quieter on a terminal. */
  logLevel: (typeof LOG_LEVELS)[number] | null;
  /** An absolute path. */
  dataDir: string;
  databaseUrl: string | null;
  adminUsername: string | null;
  adminPassword: string | null;
  identity: IdentitySettings | null;
  mail: MailSettings | null;
  rateLimits: boolean;
  /** Turns live prices on, whatever the admin page says. */
  marketProvider: "yahoo" | null;
  yahooBaseUrl: string;
  providerRequestsPerMinute: number;
  livePollSeconds: number;
  /** Where an admin's click downloads Robert Shiller's monthly series. */
  historyUrl: string;
}

type Environment = Readonly<Record<string, string | undefined>>;

const HOST_RULE = "a host name or an IP address, such as 127.0.0.1 or 0.0.0.0";
const PUBLIC_URL_RULE = "an http or https address with no path, such as https://stocks.example.org";
const PROXIES_RULE = "IP addresses or CIDR ranges with commas, such as 127.0.0.1,10.0.0.0/8";
const SMTP_URL_RULE = "an address such as smtps://user:password@mail.example.org:465";
const MAIL_FROM_RULE = "one sender, such as Paper Street <stocks@example.org>";
const DATABASE_URL_RULE = "an address such as postgresql://user:password@host:5432/database";

function isSender(text: string): boolean {
  const address = /^[^<>,\p{Cc}]*<(.+)>$/u.exec(text)?.[1] ?? text;
  return z.regexes.html5Email.test(address);
}

function isOrigin(text: string): boolean {
  const url = URL.parse(text);
  return url !== null && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/`;
}

function isAddressOrRange(text: string): boolean {
  return z.union([z.ipv4(), z.ipv6(), z.cidrv4(), z.cidrv6()]).safeParse(text).success;
}

function wholeNumber(min: number, max: number): z.ZodType<number, string> {
  const rule = `a whole number from ${String(min)} to ${String(max)}`;
  return z
    .string()
    .regex(/^\d+$/, rule)
    .transform(Number)
    .pipe(z.number(rule).min(min, rule).max(max, rule));
}

const environmentSchema = z.object({
  PORT: wholeNumber(1, 65_535).default(3000),
  HOST: z.union([z.ipv6(), z.hostname()], HOST_RULE).default("127.0.0.1"),
  PUBLIC_URL: z.string().refine(isOrigin, PUBLIC_URL_RULE).optional(),
  TRUSTED_PROXIES: z
    .string()
    .transform((list) => list.split(",").map((entry) => entry.trim()))
    .refine((entries) => entries.every(isAddressOrRange), PROXIES_RULE)
    .default([]),
  LOG_LEVEL: z.enum(LOG_LEVELS, "debug, info, warn, error or silent").optional(),
  DATA_DIR: z.string().optional(),
  DATABASE_URL: z.url({ protocol: /^postgres(ql)?$/, error: DATABASE_URL_RULE }).optional(),
  ADMIN_USERNAME: z.string().optional(),
  ADMIN_PASSWORD: z.string().optional(),
  ...identityEnvironmentSchema.shape,
  SMTP_URL: z.url({ protocol: /^smtps?$/, hostname: /./, error: SMTP_URL_RULE }).optional(),
  MAIL_FROM: z.string().refine(isSender, MAIL_FROM_RULE).optional(),
  RATE_LIMITS: z.enum(["on", "off"], "on or off").default("on"),
  MARKET_PROVIDER: z.enum(["yahoo"], "yahoo, or unset").optional(),
  YAHOO_BASE_URL: z
    .url({ protocol: /^https?$/, error: "an http or https address" })
    .default("https://query2.finance.yahoo.com"),
  PROVIDER_REQUESTS_PER_MINUTE: wholeNumber(1, 6_000).default(60),
  LIVE_POLL_SECONDS: wholeNumber(1, 900).default(30),
  HISTORY_URL: z
    .url({ protocol: /^https?$/, error: "an http or https address" })
    .default("https://raw.githubusercontent.com/datasets/s-and-p-500/main/data/data.csv"),
});

/** The name of every environment variable that is a setting. */
export const SETTING_NAMES: readonly string[] = Object.keys(environmentSchema.shape);

function defaultDataDir(): string {
  // PostgreSQL refuses to run as root, and no other user can enter root's home.
  if (process.getuid?.() === 0) return "/var/lib/paperstreet";
  return envPaths("paperstreet", { suffix: "" }).data;
}

function mailSettings(values: z.output<typeof environmentSchema>): MailSettings | null {
  const { SMTP_URL: smtpUrl, MAIL_FROM: from } = values;
  if (smtpUrl === undefined && from === undefined) return null;
  if (smtpUrl === undefined || from === undefined) {
    throw new SettingsError("SMTP_URL and MAIL_FROM must be set together.");
  }
  // A request's Host header is its sender's to choose, so a link must not be built from it.
  if (values.PUBLIC_URL === undefined) {
    throw new SettingsError("SMTP_URL needs PUBLIC_URL, the address that links in mails lead to.");
  }
  return { smtpUrl, from };
}

/** Reads the settings, trimmed, taking a blank variable for an unset one. Throws a SettingsError. */
export function readSettings(env: Environment = process.env): Settings {
  const given = Object.fromEntries(
    SETTING_NAMES.map((name) => [name, trimSetting(name, env[name])]),
  );
  const parsed = environmentSchema.safeParse(given);
  if (!parsed.success) {
    const [issue] = parsed.error.issues;
    throw new SettingsError(`${String(issue?.path[0])} must be ${String(issue?.message)}.`);
  }
  const values = parsed.data;
  const identityFault = identitySettingsFault(values);
  if (identityFault) throw new SettingsError(identityFault);
  if ((values.ADMIN_USERNAME === undefined) !== (values.ADMIN_PASSWORD === undefined)) {
    throw new SettingsError("ADMIN_USERNAME and ADMIN_PASSWORD must be set together.");
  }
  return {
    port: values.PORT,
    host: values.HOST,
    publicUrl: values.PUBLIC_URL === undefined ? null : new URL(values.PUBLIC_URL).origin,
    trustedProxies: values.TRUSTED_PROXIES,
    logLevel: values.LOG_LEVEL ?? null,
    dataDir: path.resolve(values.DATA_DIR ?? defaultDataDir()),
    databaseUrl: values.DATABASE_URL ?? null,
    adminUsername: values.ADMIN_USERNAME ?? null,
    adminPassword: values.ADMIN_PASSWORD ?? null,
    identity: identitySettingsOf(values),
    mail: mailSettings(values),
    rateLimits: values.RATE_LIMITS === "on",
    marketProvider: values.MARKET_PROVIDER ?? null,
    yahooBaseUrl: values.YAHOO_BASE_URL.replace(/\/+$/, ""),
    providerRequestsPerMinute: values.PROVIDER_REQUESTS_PER_MINUTE,
    livePollSeconds: values.LIVE_POLL_SECONDS,
    historyUrl: values.HISTORY_URL,
  };
}

let current: Settings | undefined;

/** This process's settings, read once. */
export function settings(): Settings {
  return (current ??= readSettings());
}

import * as z from "zod";

export interface IdentitySettings {
  issuer: string;
  vendor: "google" | "microsoft" | "other";
  clientId: string;
  clientSecret: string;
  /** As the button names the provider. */
  name: string;
  /** In lower case. Empty where any will do. */
  allowedDomains: string[];
  /** Only the school's own people get through, so closing public sign-up leaves this way open. */
  membersOnly: boolean;
}

const MICROSOFT_TENANT_PATH = /^\/[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}\/v2\.0$/;
const MICROSOFT_PERSONAL_ACCOUNTS = "9188040d-6c67-4c5b-b112-36a304b66dad";

function vendorOf(issuer: string): IdentitySettings["vendor"] {
  const host = URL.parse(issuer)?.hostname;
  if (host === "accounts.google.com") return "google";
  return host === "login.microsoftonline.com" ? "microsoft" : "other";
}

function isSecureIssuer(text: string): boolean {
  const url = URL.parse(text);
  // Given the discovery document's own address, the client would not check whose it is.
  if (!url || url.href !== url.origin + url.pathname || text.includes("/.well-known")) return false;
  const isLoopback = ["localhost", "127.0.0.1", "[::1]"].includes(url.hostname);
  return url.protocol === "https:" || (url.protocol === "http:" && isLoopback);
}

/** Microsoft's "common", "organizations" and "consumers" admit the whole world. */
function namesOneTenant(issuer: string): boolean {
  if (vendorOf(issuer) !== "microsoft") return true;
  const { pathname } = new URL(issuer);
  return MICROSOFT_TENANT_PATH.test(pathname) && !pathname.includes(MICROSOFT_PERSONAL_ACCOUNTS);
}

export const identityEnvironmentSchema = z.object({
  OIDC_ISSUER: z
    .string()
    .refine(isSecureIssuer, "an issuer's https address, such as https://accounts.google.com")
    .refine(namesOneTenant, "your own tenant's: https://login.microsoftonline.com/<tenant id>/v2.0")
    .optional(),
  OIDC_CLIENT_ID: z.string().optional(),
  OIDC_CLIENT_SECRET: z.string().optional(),
  OIDC_NAME: z.string().max(40, "at most 40 characters long").optional(),
  OIDC_ALLOWED_DOMAINS: z
    .string()
    .transform((list) => list.split(",").map((domain) => domain.trim().toLowerCase()))
    .pipe(z.array(z.hostname("domains with commas between them, such as school.example")))
    .optional(),
  OIDC_MEMBERS_ONLY: z.enum(["on", "off"], "on or off").optional(),
});
type IdentityEnvironment = z.infer<typeof identityEnvironmentSchema>;

/** What is wrong with these settings taken together, as a sentence. */
export function identitySettingsFault(values: IdentityEnvironment): string | undefined {
  const needed = [values.OIDC_ISSUER, values.OIDC_CLIENT_ID, values.OIDC_CLIENT_SECRET];
  if (needed.some(Boolean) && !needed.every(Boolean))
    return "OIDC_ISSUER, OIDC_CLIENT_ID and OIDC_CLIENT_SECRET must be set together.";
  if (values.OIDC_MEMBERS_ONLY === "on" && vendorOf(values.OIDC_ISSUER ?? "") === "google")
    return "OIDC_MEMBERS_ONLY must be off for Google, which admits anyone; set OIDC_ALLOWED_DOMAINS.";
  return undefined;
}

export function identitySettingsOf(values: IdentityEnvironment): IdentitySettings | null {
  const { OIDC_ISSUER: issuer, OIDC_CLIENT_ID: clientId, OIDC_CLIENT_SECRET: secret } = values;
  if (!issuer || !clientId || !secret) return null;
  const { href, hostname } = new URL(issuer);
  const vendor = vendorOf(issuer);
  const allowedDomains = values.OIDC_ALLOWED_DOMAINS ?? [];
  const declared = values.OIDC_MEMBERS_ONLY;
  return {
    issuer: href,
    vendor,
    clientId,
    clientSecret: secret,
    name: values.OIDC_NAME ?? { google: "Google", microsoft: "Microsoft", other: hostname }[vendor],
    allowedDomains,
    membersOnly: declared ? declared === "on" : allowedDomains.length > 0 || vendor === "microsoft",
  };
}

import { randomBytes } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import type { Settings } from "@/lib/server/1-runtime/process/settings";
import { isApiUrl } from "./gateway";

const POLICY = "content-security-policy";
const UNFRAMED = "base-uri 'none'; frame-ancestors 'none'";
const DATA_POLICY = "default-src 'none'; frame-ancestors 'none'";
/** Opened by itself, an SVG is a document of this origin, in which a script would run. */
const CHART_POLICY = "default-src 'none'; sandbox";
const DOCS_POLICY = `default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src 'self' data: blob:; form-action 'none'; ${UNFRAMED}`;
/** No includeSubDomains: the school's other hosts are not ours to speak for. */
const HTTPS_FOR_A_YEAR = "max-age=31536000";
const UNUSED_FEATURES = "camera=(), microphone=(), geolocation=(), payment=(), usb=()";

function pagePolicy(dev: boolean): string {
  const nonce = randomBytes(16).toString("base64");
  return [
    "default-src 'self'",
    // In development, React rebuilds the server's stacks with eval.
    `script-src 'nonce-${nonce}' 'strict-dynamic'${dev ? " 'unsafe-eval'" : ""}`,
    // sonner and lightweight-charts add <style> elements and take no nonce, and Radix renders
    // style attributes. A style can send nothing out, as every source here is this origin.
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    `connect-src 'self'${dev ? " ws:" : ""}`,
    "object-src 'none'",
    "form-action 'self'",
    UNFRAMED,
  ].join("; ");
}

function setDocumentHeaders(response: ServerResponse, policy: string): void {
  response.setHeader(POLICY, policy);
  response.setHeader("permissions-policy", UNUSED_FEATURES);
  response.setHeader("cross-origin-opener-policy", "same-origin");
}

export function setSecurityHeaders(
  { url = "/", headers }: IncomingMessage,
  response: ServerResponse,
  { publicUrl }: Settings,
  dev: boolean,
): void {
  response.setHeader("x-content-type-options", "nosniff");
  response.setHeader("referrer-policy", "same-origin");
  if (publicUrl?.startsWith("https:") || headers["x-forwarded-proto"] === "https")
    response.setHeader("strict-transport-security", HTTPS_FOR_A_YEAR);
  if (url.startsWith("/api/charts/")) {
    response.setHeader(POLICY, CHART_POLICY);
    return;
  }
  response.setHeader("x-frame-options", "DENY");
  if (/^\/api\/docs(?:\?|$)/.test(url)) setDocumentHeaders(response, DOCS_POLICY);
  else if (isApiUrl(url)) response.setHeader(POLICY, DATA_POLICY);
  else {
    // Next.js reads the nonce for its scripts from the request.
    const policy = (headers[POLICY] = pagePolicy(dev));
    setDocumentHeaders(response, policy);
  }
}

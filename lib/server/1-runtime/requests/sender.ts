import { settings } from "../process/settings";
import { CLIENT_HEADER } from "./gateway-headers";

/** The network address that limits count by. */
export function clientAddressOf(headers: Headers): string {
  return headers.get(CLIENT_HEADER) ?? "";
}

/** Whether the browser came over https. The header is there only if a trusted proxy sent it. */
export function isHttps(headers: Headers): boolean {
  const { publicUrl } = settings();
  return publicUrl?.startsWith("https:") === true || headers.get("x-forwarded-proto") === "https";
}

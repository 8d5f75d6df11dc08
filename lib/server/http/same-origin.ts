import { settings } from "../runtime/settings";

/** A browser names the page that sent a write; a program names none. */
export function comesFromForeignPage(headers: Headers): boolean {
  const origin = headers.get("origin");
  if (origin === null || origin === settings().publicUrl) return false;
  return URL.parse(origin)?.host !== headers.get("host");
}

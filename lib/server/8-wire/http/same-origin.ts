import { settings } from "@/lib/server/1-runtime/process/settings";

/**
 * A browser names the page that sent a write; a program names none. Any site can make a browser
 * post a form, so each of the three headers that may give it away is heeded.
 */
export function comesFromForeignPage(headers: Headers): boolean {
  // "same-site" includes another port of this host, and another subdomain of the school.
  const site = headers.get("sec-fetch-site");
  if (site === "cross-site" || site === "same-site") return true;
  const sender = headers.get("origin") ?? headers.get("referer");
  if (sender === null) return false;
  const page = URL.parse(sender);
  return !page || (page.origin !== settings().publicUrl && page.host !== headers.get("host"));
}

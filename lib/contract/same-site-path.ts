const PROBE_ORIGIN = "http://site.invalid";

/** The page that a `next=` names, or the home page if a browser would read it as another site. */
export function sameSitePath(next: unknown): string {
  if (typeof next !== "string" || !next.startsWith("/")) return "/";
  try {
    const { origin, pathname, search, hash } = new URL(next, PROBE_ORIGIN);
    // "/.//host" stays on the site, but is tidied into "//host", which does not.
    return origin === PROBE_ORIGIN && !pathname.startsWith("//") ? pathname + search + hash : "/";
  } catch {
    return "/";
  }
}

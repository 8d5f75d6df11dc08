/** Null without one. Another scheme, such as Basic, is meant for a proxy in front. */
export function bearerTokenOf(headers: Headers): string | null {
  const match = /^Bearer(?:\s+(.*))?$/i.exec(headers.get("authorization") ?? "");
  return match && (match[1] ?? "");
}

/** The header of RFC 6750 that tells a program why it was refused. */
export function challenge(reasons: Record<string, string> = {}): Record<string, string> {
  const parameters = Object.entries({ realm: "Paper Street", ...reasons }).map(
    ([name, value]) => `${name}="${value}"`,
  );
  return { "www-authenticate": `Bearer ${parameters.join(", ")}` };
}

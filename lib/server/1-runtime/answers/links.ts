import type { Link } from "@/lib/contract/fields";

/** Puts `self` first, and leaves out a relation that is absent or an action that is not allowed. */
export function linksOf(self: string, others: Record<string, string | false | null> = {}): Link[] {
  const links = [{ rel: "self", href: self }];
  for (const rel in others) {
    const href = others[rel];
    if (href) links.push({ rel, href });
  }
  return links;
}

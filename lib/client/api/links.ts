import type { Link } from "@/lib/contract/fields";

/** The server sends a link to an action only to those who may take it. */
export function hasLink(resource: { links: Link[] }, rel: string): boolean {
  return resource.links.some((link) => link.rel === rel);
}

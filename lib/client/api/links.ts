import type { Link } from "@/lib/contract/fields";

/** The server sends a link to an action only to those who may take it. */
export function hasLink(resource: { links: Link[] }, rel: string): boolean {
  return resource.links.some((link) => link.rel === rel);
}

/** Of a portfolio: the caller may order in it, alone or by a vote. */
export function mayOrder(portfolio: { links: Link[] }): boolean {
  return hasLink(portfolio, "trade") || hasLink(portfolio, "propose");
}

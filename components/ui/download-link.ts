import type { Link } from "@/lib/contract/fields";

export interface Downloadable {
  /** The address of a list, with its filters and sort. */
  href: string;
}

/** An answer's own address has the filters and the sort that it was asked with. */
export function downloadOf({ links }: { links: Link[] }): Downloadable {
  return { href: links[0]?.href ?? "" };
}

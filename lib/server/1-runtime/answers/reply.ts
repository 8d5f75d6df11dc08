import type { Link } from "@/lib/contract/fields";

/** An answer with another status than 200. */
export class Reply<T> {
  constructor(
    readonly status: 201 | 202,
    readonly resource: T,
    readonly location: string | undefined,
  ) {}
}

/** An answer that is not data, such as a picture. */
export class Bytes {
  constructor(
    readonly contentType: string,
    readonly content: Uint8Array<ArrayBuffer>,
    readonly headers: Readonly<Record<string, string>> = {},
  ) {}
}

/**
 * A resource that is the same for every caller who gets this far with the same address, for as long
 * as `version` stays the same. It is then made and written out once. Null is for one that may differ.
 */
export class Cacheable<T> {
  constructor(
    readonly version: string | null,
    readonly make: () => Promise<T>,
  ) {}
}

export function created<T extends { links: Link[] }>(resource: T): Reply<T> {
  return new Reply(201, resource, resource.links[0]?.href);
}

export function accepted<T extends { links: Link[] }>(resource: T): Reply<T> {
  return new Reply(202, resource, resource.links[0]?.href);
}

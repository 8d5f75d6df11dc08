import type { IncomingHttpHeaders } from "node:http";
import { isIP, isIPv4 } from "node:net";
import ipaddr from "ipaddr.js";
import { LRUCache } from "lru-cache";
import { CLIENT_HEADER, REQUEST_ID_HEADER } from "@/lib/server/1-runtime/requests/gateway-headers";

/** Hops further from this server than this are not read. */
const MAX_HOPS = 16;
const MAX_REMEMBERED_ADDRESSES = 10_000;
const REQUEST_ID = /^[\w.:=-]{1,128}$/;
const HOST = /^(?:[\w.-]{1,253}|\[[\da-f:.]{2,45}\])(?::\d{1,5})?$/i;
/** Some load balancers add the client's port. */
const WITH_PORT = /^(?:\[(.+)\]|([\d.]+))(?::\d+)?$/;

const PROXY_HEADERS = [
  "forwarded",
  "x-forwarded-for",
  "x-forwarded-host",
  "x-forwarded-port",
  "x-forwarded-proto",
  "x-real-ip",
  REQUEST_ID_HEADER,
];

interface Hop {
  isTrusted: boolean;
  /** What limits count by. */
  client: string;
}

/** One subscriber has a whole /64, and could otherwise take a new address for each request. */
function clientOf(address: ipaddr.IPv4 | ipaddr.IPv6): string {
  if (address instanceof ipaddr.IPv4) return address.toString();
  return `${new ipaddr.IPv6([...address.parts.slice(0, 4), 0, 0, 0, 0]).toString()}/64`;
}

function hopReader(trustedProxies: readonly string[]): (text: string) => Hop | undefined {
  const ranges = trustedProxies.map((range) =>
    ipaddr.parseCIDR(range.includes("/") ? range : `${range}/${isIPv4(range) ? "32" : "128"}`),
  );
  const known = new LRUCache<string, Hop>({ max: MAX_REMEMBERED_ADDRESSES });
  return (text) => {
    const remembered = known.get(text);
    if (remembered) return remembered;
    const [, inBrackets, dotted] = WITH_PORT.exec(text) ?? [];
    const bare = (inBrackets ?? dotted ?? text).replace(/%.*/, "");
    if (!isIP(bare) || !ipaddr.isValid(bare)) return undefined;
    const address = ipaddr.process(bare);
    const hop = {
      isTrusted: ranges.some((range) => range[0].kind() === address.kind() && address.match(range)),
      client: clientOf(address),
    };
    known.set(text, hop);
    return hop;
  };
}

function valuesOf(header: string | string[] | undefined): string[] {
  if (header === undefined) return [];
  return String(header)
    .split(",")
    .map((value) => value.trim());
}

/**
 * Returns the function that leaves in a request's headers only what can be believed: the client,
 * and from a trusted peer the host, the scheme and the request id.
 */
export function proxyHeaderFilter(
  trustedProxies: readonly string[],
): (headers: IncomingHttpHeaders, peerAddress?: string) => void {
  const readHop = hopReader(trustedProxies);

  /** Each proxy adds its own peer on the right, so all to the left of a stranger is hearsay. */
  function firstStranger(peer: Hop, forwardedFor: string[]): Hop {
    let hop = peer;
    for (const text of forwardedFor.slice(-MAX_HOPS).reverse()) {
      const earlier = hop.isTrusted ? readHop(text) : undefined;
      if (!earlier) break;
      hop = earlier;
    }
    return hop;
  }

  function believed(headers: IncomingHttpHeaders, peer: Hop): IncomingHttpHeaders {
    const host = valuesOf(headers["x-forwarded-host"]).at(-1) ?? "";
    const isHttps = valuesOf(headers["x-forwarded-proto"]).at(-1)?.toLowerCase() === "https";
    const id = String(headers[REQUEST_ID_HEADER] ?? "");
    return {
      [CLIENT_HEADER]: firstStranger(peer, valuesOf(headers["x-forwarded-for"])).client,
      ...(HOST.test(host) && { host }),
      ...(isHttps && { "x-forwarded-proto": "https" }),
      ...(REQUEST_ID.test(id) && { [REQUEST_ID_HEADER]: id }),
    };
  }

  return (headers, peerAddress = "") => {
    const peer = readHop(peerAddress);
    const kept = peer?.isTrusted ? believed(headers, peer) : undefined;
    for (const name of PROXY_HEADERS) if (name in headers) Reflect.deleteProperty(headers, name);
    if (kept) Object.assign(headers, kept);
    else headers[CLIENT_HEADER] = peer?.client ?? "";
  };
}

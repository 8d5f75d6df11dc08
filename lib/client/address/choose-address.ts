import type { AddressesResource } from "@/lib/contract/addresses";
import { isLoopbackUrl } from "@/lib/domain/network/loopback";

export const MAX_ADDRESS_LENGTH = 200;

/** A host's own choice: a network card, whatever its address becomes, or without one a typed address. */
export interface AddressChoice {
  url: string;
  card?: string;
}

type Known = Pick<AddressesResource, "publicUrl" | "network">;

function chosenUrl({ network }: Known, { url, card }: AddressChoice): string | undefined {
  if (card === undefined) return url;
  const ofCard = network.filter((one) => one.card === card);
  return (ofCard.find((one) => one.url === url) ?? ofCard[0])?.url;
}

/** The origin to hand to other people. Never a loopback one: null if no other is known. */
export function chooseAddress(
  known: Known,
  pageOrigin: string,
  choice: AddressChoice | null,
): string | null {
  const lan = known.network.find(({ kind }) => kind === "LAN")?.url;
  const isOnSideCard = known.network.some(({ url, kind }) => url === pageOrigin && kind !== "LAN");
  const candidates = [
    known.publicUrl,
    choice && chosenUrl(known, choice),
    ...(isOnSideCard ? [lan, pageOrigin] : [pageOrigin, lan]),
  ];
  return candidates.find((url) => url && !isLoopbackUrl(url)) ?? null;
}

/** Reads an origin as people type it. A bare IPv4 address gets the port that this page was opened on. */
export function readTypedAddress(
  typed: string,
  pagePort: string,
): { url: string } | { fault: "invalid" | "loopback" } {
  const text = typed.trim();
  const withPort = /^[\d.]+$/.test(text) ? `${text}:${pagePort}` : text;
  let url: URL;
  try {
    url = new URL(withPort.includes("://") ? withPort : `http://${withPort}`);
  } catch {
    return { fault: "invalid" };
  }
  // Browsers complete "192.168.1" to an address that nobody meant, and some escape a space in a name.
  const isWhole = /^[\d.]+$/.test(url.hostname) ? text.includes(url.hostname) : !/\s/.test(text);
  if (!/^https?:$/.test(url.protocol)) return { fault: "invalid" };
  if (isLoopbackUrl(url.href)) return { fault: "loopback" };
  const isOrigin = url.href === `${url.origin}/` && text.length <= MAX_ADDRESS_LENGTH;
  return isWhole && isOrigin ? { url: url.origin } : { fault: "invalid" };
}

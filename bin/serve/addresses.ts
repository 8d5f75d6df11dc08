import {
  httpUrlOf,
  listensEverywhere,
  networkAddresses,
} from "@/lib/server/1-runtime/process/network-addresses";
import type { Settings } from "@/lib/server/1-runtime/process/settings";
import { LOOPBACK } from "../process/ports";

interface Addresses {
  main: string;
  /** Where other machines reach a server that listens on every interface, the likeliest first. */
  lan: string[];
}

/** The addresses to open in a browser. */
export function addressesOf({ host, port, publicUrl }: Settings): Addresses {
  if (!listensEverywhere(host)) return { main: publicUrl ?? httpUrlOf(host, port), lan: [] };
  const { network } = networkAddresses({ host, port });
  const lan = network.filter(({ kind }) => kind === "LAN").map(({ url }) => url);
  return { main: publicUrl ?? httpUrlOf(LOOPBACK, port), lan };
}

import { isIPv6 } from "node:net";
import { networkInterfaces } from "node:os";
import type { Settings } from "@/lib/server/1-runtime/process/settings";
import { LOOPBACK } from "../process/ports";

interface Addresses {
  main: string;
  /** Where other machines reach a server that listens on every interface. */
  lan: string[];
}

/** The addresses to open in a browser. */
export function addressesOf({ host, port, publicUrl }: Settings): Addresses {
  const urlOf = (name: string): string => `http://${isIPv6(name) ? `[${name}]` : name}:${port}`;
  if (host !== "0.0.0.0" && host !== "::") return { main: publicUrl ?? urlOf(host), lan: [] };
  const lan = Object.values(networkInterfaces())
    .flatMap((entries) => entries ?? [])
    .filter(({ family, internal }) => family === "IPv4" && !internal)
    .map(({ address }) => urlOf(address));
  return { main: publicUrl ?? urlOf(LOOPBACK), lan };
}

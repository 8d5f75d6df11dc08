import { existsSync } from "node:fs";
import { isIPv6 } from "node:net";
import { networkInterfaces, release, type NetworkInterfaceInfo } from "node:os";
import ipaddr from "ipaddr.js";
import {
  CARD_KINDS,
  MAX_NETWORK_ADDRESSES,
  type AddressesResource,
  type NetworkAddress,
} from "@/lib/contract/addresses";
import { isLoopbackUrl } from "@/lib/domain/network/loopback";
import type { Settings } from "./settings";

const CONTAINER_BRIDGE = /^(docker\d|podman\d|cni|br-[\da-f]{12}$)/;
const VIRTUAL_NAME =
  /^(veth(?!ernet)|virbr|vboxnet|vmnet|vmenet|vnic|lx[cd]br|incusbr|flannel|bridge1\d\d)|wsl|default switch|\(nat\)|docker|virtualbox|vmware/i;
/** The host's end of a VirtualBox or VMware network, which Windows may just call "Ethernet 2". */
const VIRTUAL_MAC = /^(0a:00:27|00:50:56:c0)/;
const VPN_NAME = /^(u?tun|tap|wg|ppp|ipsec|zt)|vpn|tailscale|wireguard|zerotier|hamachi|cisco/i;
/** A tunnel has no hardware address. AnyConnect's and GlobalProtect's cards have fixed ones. */
const VPN_MAC = /^(00:00:00:00:00:00|00:05:9a:3c:7a|02:50:41)/;
const WSL_RANGE = ipaddr.parseCIDR("172.16.0.0/12");

type Card = Pick<NetworkInterfaceInfo, "address" | "family" | "internal" | "mac"> & {
  name: string;
};

export interface Machine {
  cards: Card[];
  isContainer: boolean;
  isWsl: boolean;
}

function readCards(): Card[] {
  try {
    return Object.entries(networkInterfaces()).flatMap(([name, entries = []]) =>
      entries.map((entry) => ({ ...entry, name })),
    );
  } catch {
    // A service's sandbox may forbid the question.
    return [];
  }
}

function readMachine(): Machine {
  return {
    cards: readCards(),
    isContainer:
      ["/.dockerenv", "/run/.containerenv"].some((file) => existsSync(file)) ||
      process.env.KUBERNETES_SERVICE_HOST !== undefined,
    isWsl: /microsoft/i.test(release()),
  };
}

function kindOf({ name, mac, address }: Card): NetworkAddress["kind"] {
  if (ipaddr.parse(address).range() === "linkLocal") return "LINK_LOCAL";
  if (CONTAINER_BRIDGE.test(name) || VIRTUAL_NAME.test(name) || VIRTUAL_MAC.test(mac))
    return "VIRTUAL";
  return VPN_NAME.test(name) || VPN_MAC.test(mac) ? "VPN" : "LAN";
}

/** Lower is better. An address that ends in .1 is mostly of a network that this machine made itself. */
function rankOf(card: Card): number {
  const within = card.family === "IPv6" ? 2 : Number(card.address.endsWith(".1"));
  return CARD_KINDS.indexOf(kindOf(card)) * 3 + within;
}

/** Whether the cards belong to a network inside the computer, which no other device can reach. */
function isEnclosed({ cards, isContainer, isWsl }: Machine): boolean {
  // A container that shares its host's network sees the host's bridge.
  if (isContainer) return !cards.some(({ name }) => CONTAINER_BRIDGE.test(name));
  const own = cards.find(({ name, family }) => name === "eth0" && family === "IPv4");
  return isWsl && own !== undefined && ipaddr.parse(own.address).match(WSL_RANGE);
}

export function httpUrlOf(host: string, port: number): string {
  return `http://${isIPv6(host) ? `[${host}]` : host}:${String(port)}`;
}

export function listensEverywhere(host: string): boolean {
  return host === "0.0.0.0" || host === "::";
}

/** Where other devices reach the server. Read afresh each time, as a laptop changes networks. */
export function networkAddresses(
  { host, port }: Pick<Settings, "host" | "port">,
  machine = readMachine(),
): Pick<AddressesResource, "listensOn" | "network"> {
  const urlOf = (name: string): string => new URL(httpUrlOf(name, port)).origin;
  if (!listensEverywhere(host)) {
    if (isLoopbackUrl(urlOf(host))) return { listensOn: "LOOPBACK", network: [] };
    return { listensOn: "NETWORK", network: [{ url: urlOf(host), card: "HOST", kind: "LAN" }] };
  }
  if (isEnclosed(machine)) return { listensOn: "CONTAINER", network: [] };
  // A link-local IPv6 address needs a zone, which browsers do not take.
  const isServed = (card: Card): boolean =>
    card.family === "IPv4" || (host === "::" && kindOf(card) !== "LINK_LOCAL");
  const network = machine.cards
    .filter((card) => !card.internal && isServed(card))
    .sort((a, b) => rankOf(a) - rankOf(b))
    .slice(0, MAX_NETWORK_ADDRESSES)
    .map((card) => ({ url: urlOf(card.address), card: card.name, kind: kindOf(card) }));
  return { listensOn: "NETWORK", network };
}

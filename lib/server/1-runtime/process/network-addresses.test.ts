import { expect, test } from "vitest";
import { networkAddresses } from "./network-addresses";

function card(name, address, mac = "3c:22:fb:00:00:01") {
  const family = address.includes(":") ? "IPv6" : "IPv4";
  return { name, address, mac, family, internal: name === "lo" };
}

function addressesOn(cards, { host = "0.0.0.0", port = 3000, ...machine } = {}) {
  const all = [card("lo", "127.0.0.1"), ...cards];
  return networkAddresses(
    { host, port },
    { cards: all, isContainer: false, isWsl: false, ...machine },
  );
}

const urlsOn = (cards, rest?) => addressesOn(cards, rest).network.map(({ url }) => url);

test.each([
  ["VIRTUAL", "vEthernet (WSL (Hyper-V firewall))", "172.29.16.5"],
  ["VIRTUAL", "vEthernet (Default Switch)", "172.20.0.5"],
  ["VIRTUAL", "Ethernet 2", "192.168.56.5", "0a:00:27:00:00:05"],
  ["VIRTUAL", "VMware Network Adapter VMnet8", "192.168.80.5"],
  ["VIRTUAL", "docker0", "172.17.0.5"],
  ["VIRTUAL", "br-0a1b2c3d4e5f", "172.18.0.5"],
  ["VIRTUAL", "bridge100", "192.168.64.5"],
  ["VPN", "utun3", "10.8.0.5"],
  ["VPN", "Tailscale", "100.101.102.103"],
  ["VPN", "school", "10.9.0.5", "00:00:00:00:00:00"],
  ["LINK_LOCAL", "Ethernet", "169.254.7.5"],
  ["LAN", "Local Area Connection* 2", "192.168.137.1"],
])("the Wi-Fi comes before the %s card %s", (kind, name, address, mac?) => {
  expect(addressesOn([card(name, address, mac), card("Wi-Fi", "172.16.4.20")]).network).toEqual([
    { url: "http://172.16.4.20:3000", card: "Wi-Fi", kind: "LAN" },
    { url: `http://${address}:3000`, card: name, kind },
  ]);
});

test.each(["vEthernet (External)", "br0", "en0", "wlp3s0", "WLAN"])("%s is the LAN", (name) => {
  expect(addressesOn([card(name, "10.0.0.7")]).network[0].kind).toBe("LAN");
});

test.each(["127.0.0.1", "127.0.0.2", "localhost", "::1"])("HOST=%s reaches nobody", (host) => {
  expect(addressesOn([card("eth0", "10.0.0.7")], { host })).toEqual({
    listensOn: "LOOPBACK",
    network: [],
  });
});

test("only what the server listens on is listed, spelled as a browser's origin", () => {
  const cards = [card("en0", "fe80::7"), card("en0", "fd00::7"), card("en0", "10.0.0.7")];
  expect(urlsOn(cards, { port: 80 })).toEqual(["http://10.0.0.7"]);
  expect(urlsOn(cards, { host: "::" })).toEqual(["http://10.0.0.7:3000", "http://[fd00::7]:3000"]);
  expect(urlsOn(cards, { host: "Room-12.local" })).toEqual(["http://room-12.local:3000"]);
});

test("a container's or WSL's own address is withheld, unless it shares its host's network", () => {
  const enclosed = { listensOn: "CONTAINER", network: [] };
  expect(addressesOn([card("eth0", "172.17.0.2")], { isContainer: true })).toEqual(enclosed);
  expect(addressesOn([card("eth0", "172.29.20.9")], { isWsl: true })).toEqual(enclosed);
  const lan = card("eth0", "10.0.0.7");
  const shared = urlsOn([card("docker0", "172.17.0.1"), lan], { isContainer: true });
  expect([shared[0], ...urlsOn([lan], { isWsl: true })]).toEqual(
    Array(2).fill("http://10.0.0.7:3000"),
  );
});

test("of many cards, the best 20 are listed", () => {
  const many = Array.from({ length: 30 }, (_, n) => card(`veth${n}`, `172.18.${n}.2`));
  const urls = urlsOn([...many, card("eth0", "10.0.0.7")]);
  expect([urls.length, urls[0]]).toEqual([20, "http://10.0.0.7:3000"]);
});

import { expect, test } from "vitest";
import { chooseAddress, readTypedAddress } from "./choose-address";

const LOCAL = "http://localhost:3000";
const WIFI = { url: "http://10.0.0.7:3000", card: "Wi-Fi", kind: "LAN" } as const;
const VPN = { url: "http://10.8.0.2:3000", card: "tun0", kind: "VPN" } as const;
const NAMED = "https://stocks.example.org";
const known = { publicUrl: null, network: [WIFI, VPN] };

test.each([
  ["the LAN, on localhost", LOCAL, null, WIFI.url],
  ["the LAN, on the VPN's address", VPN.url, null, WIFI.url],
  ["the name that the page was opened by", NAMED, null, NAMED],
  ["a chosen card", NAMED, VPN, VPN.url],
  ["a chosen card's new address", LOCAL, { ...VPN, url: "http://10.8.0.9:3000" }, VPN.url],
  ["the LAN, once the chosen card is gone", LOCAL, { ...VPN, card: "tun1" }, WIFI.url],
  ["a typed address", LOCAL, { url: NAMED }, NAMED],
  ["the LAN, whatever loopback address was stored", LOCAL, { url: LOCAL }, WIFI.url],
])("hands out %s", (_, pageOrigin, choice, expected) => {
  expect(chooseAddress(known, pageOrigin, choice)).toBe(expected);
});

test("a configured address wins over everything", () => {
  expect(chooseAddress({ ...known, publicUrl: NAMED }, WIFI.url, VPN)).toBe(NAMED);
});

test.each(["localhost", "app.localhost", "127.0.1.1", "0.0.0.0", "[::1]", "[::ffff:127.0.0.1]"])(
  "%s is never handed out, nor a VPN's address unasked",
  (host) => {
    expect(chooseAddress({ ...known, network: [VPN] }, `http://${host}:3000`, null)).toBeNull();
    expect(readTypedAddress(host, "3000")).toEqual({ fault: "loopback" });
  },
);

test.each([
  [" 10.0.0.7 ", "http://10.0.0.7:8080"],
  ["10.0.0.7:3000/", "http://10.0.0.7:3000"],
  ["Room-12.local:3000", "http://room-12.local:3000"],
  ["localhost.example.org", "http://localhost.example.org"],
  [`${NAMED}/`, NAMED],
])("reads %j", (typed, url) => {
  expect(readTypedAddress(typed, "8080")).toEqual({ url });
});

test.each([
  "",
  "my laptop",
  "192.168.1",
  "10.0.0.7:99999",
  "ftp://a.org",
  "a.org/games",
  "me@a.org",
])("refuses %j", (typed) => {
  expect(readTypedAddress(typed, "3000")).toEqual({ fault: "invalid" });
});

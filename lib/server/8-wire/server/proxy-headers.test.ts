import { expect, it } from "vitest";
import { CLIENT_HEADER } from "@/lib/server/1-runtime/requests/gateway-headers";
import { proxyHeaderFilter } from "./proxy-headers";

const TRUSTED = ["127.0.0.1", "10.0.0.0/8", "fd00::/8"];
const FORWARDED = {
  host: "inner:3000",
  forwarded: "for=192.0.2.1",
  "x-real-ip": "192.0.2.1",
  "x-forwarded-for": "192.0.2.1",
  "x-forwarded-host": "stocks.example.org",
  "x-forwarded-port": "443",
  "x-forwarded-proto": "https",
  "x-request-id": "abc-123",
  [CLIENT_HEADER]: "192.0.2.99",
};

function filtered(peer, sent, trusted = TRUSTED) {
  const headers = { ...sent };
  proxyHeaderFilter(trusted)(headers, peer);
  return headers;
}

it.each([
  ["198.51.100.7", TRUSTED],
  ["127.0.0.1", []],
])("removes every proxy header that comes from %s, trusting %j", (peer, trusted) => {
  expect(filtered(peer, FORWARDED, trusted)).toEqual({ host: "inner:3000", [CLIENT_HEADER]: peer });
});

it.each(["127.0.0.1", "::ffff:10.1.2.3", "fd12::1"])("believes %s", (peer) => {
  expect(filtered(peer, FORWARDED)).toEqual({
    host: "stocks.example.org",
    "x-forwarded-proto": "https",
    "x-request-id": "abc-123",
    [CLIENT_HEADER]: "192.0.2.1",
  });
});

it.each([
  ["203.0.113.9, 192.0.2.1, 10.0.0.5", "192.0.2.1"],
  ["10.0.0.9, 192.0.2.1", "192.0.2.1"],
  ["10.0.0.9,10.0.0.5", "10.0.0.9"],
  ["192.0.2.1:51234", "192.0.2.1"],
  ["::ffff:192.0.2.1", "192.0.2.1"],
  ["2001:db8:1:2:3:4:5:6", "2001:db8:1:2::/64"],
  ["[2001:DB8:1:2::ffff]:443", "2001:db8:1:2::/64"],
  ["192.0.2.1, unknown, 10.0.0.5", "10.0.0.5"],
  ["0x7f.1", "127.0.0.1"],
  ["", "127.0.0.1"],
])("takes the client of %j to be %s", (forwardedFor, client) => {
  expect(filtered("127.0.0.1", { "x-forwarded-for": forwardedFor })[CLIENT_HEADER]).toBe(client);
});

it("drops what is malformed, even from a trusted peer", () => {
  const sent = {
    host: "inner",
    "x-forwarded-host": "example.org/path",
    "x-forwarded-proto": "https, http",
    "x-request-id": "two words",
  };
  expect(filtered("127.0.0.1", sent)).toEqual({ host: "inner", [CLIENT_HEADER]: "127.0.0.1" });
});

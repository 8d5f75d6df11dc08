import dns from "node:dns";
import { once } from "node:events";
import { createServer } from "node:http";
import { createServer as createSecureServer } from "node:https";
import { inspect } from "node:util";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { freePort, LOOPBACK } from "@/bin/process/ports";
import { selfSigned } from "@/test/certificate";
import { startForwardProxy } from "@/test/forward-proxy";
import { MESSAGES } from "../answers/messages";
import { NETWORK_FAULTS } from "./network-fault";
import { outboundFetch } from "./outbound-fetch";

let proxy, servers, plain, secure;
beforeEach(async () => {
  // No test asks a real name server.
  const lookUp = dns.lookup;
  vi.spyOn(dns, "lookup").mockImplementation((host, options, done) =>
    host === LOOPBACK
      ? lookUp(host, options, done)
      : setImmediate(done, Object.assign(new Error("no such name"), { code: "ENOTFOUND" })),
  );
  proxy = await startForwardProxy();
  const greet = (_, response) => response.end("hello");
  servers = [createServer(greet), createSecureServer(selfSigned("prices.test"), greet)];
  await Promise.all(servers.map((server) => once(server.listen(0, LOOPBACK), "listening")));
  [plain, secure] = servers.map((server) => server.address().port);
});
afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
  proxy.stop();
  for (const server of servers) server.close().closeAllConnections();
});

const outcomeOf = (address) =>
  outboundFetch(address, {}).then(
    (response) => response.text(),
    (error) => error.fault ?? error,
  );

test("plain HTTP goes through the proxy, and loopback and NO_PROXY past it", async () => {
  vi.stubEnv("HTTP_PROXY", proxy.url);
  vi.stubEnv("NO_PROXY", "inside.test");
  expect(await outcomeOf(`http://prices.test:${plain}`)).toBe("hello");
  expect(await outcomeOf(`http://${LOOPBACK}:${plain}`)).toBe("hello");
  expect(await outcomeOf(`http://inside.test:${plain}`)).toBe("HOST_UNKNOWN");
  expect(proxy.carried).toEqual([`GET prices.test:${plain}`]);
});

test("a direct request names its cause", async () => {
  expect(await outcomeOf(`http://${LOOPBACK}:${await freePort()}`)).toBe("CONNECTION_REFUSED");
  expect(await outcomeOf(`https://${LOOPBACK}:${secure}`)).toBe("CERTIFICATE_UNTRUSTED");
  expect(await outcomeOf(`https://${LOOPBACK}:${plain}`)).toBe("NOT_TLS");
});

test.each([
  [undefined, "CERTIFICATE_UNTRUSTED"],
  [403, "PROXY_DENIED"],
  [502, "PROXY_FAILED"],
  ["hang up", "PROXY_UNREACHABLE"],
])("a tunnel with the refusal %s ends in %s", async (refusal, fault) => {
  vi.stubEnv("HTTPS_PROXY", proxy.url);
  proxy.refusal = refusal;
  expect(await outcomeOf(`https://prices.test:${secure}`)).toBe(fault);
});

test.each(["http", "https"])(
  "a wrong proxy for %s is named, without its password",
  async (scheme) => {
    for (const [address, fault] of [
      [`http://pupil:100%wrong@${proxy.host}`, "PROXY_LOGIN"],
      [`http://pupil:wrong@${LOOPBACK}:${await freePort()}`, "PROXY_UNREACHABLE"],
      ["http://pupil:wrong@proxy.test:8080", "PROXY_UNREACHABLE"],
      [`socks5://pupil:wrong@${proxy.host}`, "PROXY_INVALID"],
    ]) {
      vi.stubEnv("HTTP_PROXY", address);
      const error = await outboundFetch(`${scheme}://prices.test:${plain}`, {}).catch((it) => it);
      expect(error.fault).toBe(fault);
      expect(inspect(error, { depth: 9 })).not.toContain("wrong");
    }
  },
);

test("every fault has a message", () => {
  expect(NETWORK_FAULTS.filter((fault) => !MESSAGES.EN.has(`network.cause.${fault}`))).toEqual([]);
});

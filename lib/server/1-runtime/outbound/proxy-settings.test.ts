import { expect, test } from "vitest";
import { proxyFor } from "./proxy-settings";

const routeOf = (address, env) => {
  const proxy = proxyFor(new URL(address), env);
  return proxy ? (proxy.url?.host ?? "invalid") : "direct";
};

test.each([
  ["https://a.test", {}, "direct"],
  ["https://a.test", { HTTPS_PROXY: "http://s:1", HTTP_PROXY: "http://p:1" }, "s:1"],
  ["http://a.test", { HTTPS_PROXY: "http://s:1", http_proxy: "http://p:1" }, "p:1"],
  ["http://a.test", { HTTPS_PROXY: "http://s:1" }, "direct"],
  ["https://a.test", { HTTP_PROXY: "http://p:1" }, "p:1"],
  ["https://a.test", { HTTPS_PROXY: "http://upper:1", https_proxy: "http://lower:1" }, "lower:1"],
  ["https://a.test", { HTTPS_PROXY: "proxy:8080 ", https_proxy: "" }, "proxy:8080"],
  ["https://a.test", { HTTPS_PROXY: "s:1", no_proxy: "a.test" }, "direct"],
  ["https://a.test", { HTTPS_PROXY: "socks5://s:1" }, "invalid"],
  ["https://a.test", { HTTPS_PROXY: "http://s/proxy.pac" }, "invalid"],
  ["https://a.test", { HTTPS_PROXY: "http://user:12#34@s:1" }, "invalid"],
])("%s with %j goes %s", (address, env, route) => {
  expect(routeOf(address, env)).toBe(route);
});

test.each([
  ["https://localhost:1", "", true],
  ["https://127.0.0.2", "", true],
  ["https://[::1]", "", true],
  ["https://127.0.0.1.a.test", "", false],
  ["https://a.test", "*", true],
  ["https://id.a.test", "b.test, A.test", true],
  ["https://id.a.test", "b.test;*.a.test", true],
  ["https://a.test", ".a.test", true],
  ["https://nota.test", "a.test,", false],
  ["https://a.test", "a.test:443", true],
  ["https://a.test", "a.test:8443", false],
  ["https://192.0.2.7", "192.0.2.0/24", true],
  ["https://192.0.2.7", "198.51.100.0/24,2001:db8::/32", false],
  ["https://[2001:db8::1]", "2001:db8::1", true],
])("%s with NO_PROXY=%s is direct: %s", (address, NO_PROXY, isDirect) => {
  expect(routeOf(address, { HTTPS_PROXY: "s:1", NO_PROXY })).toBe(isDirect ? "direct" : "s:1");
});

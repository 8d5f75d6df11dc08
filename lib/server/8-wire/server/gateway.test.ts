import { expect, it } from "vitest";
import { FORMAT_HEADER } from "@/lib/server/1-runtime/requests/gateway-headers";
import { adaptRequest } from "./gateway";

function adapt(url: string, headers: Record<string, string> = {}) {
  const request = { url, headers };
  adaptRequest(request);
  return request;
}

it.each([
  ["/api/products/stocks/NXT.L.json?lang=fr", "/api/products/stocks/NXT.L?lang=fr", "json"],
  ["/api/indices/EUROPE/%5EGDAXI/histo.csv", "/api/indices/EUROPE/%5EGDAXI/histo", "csv"],
  ["/api.xml", "/api", "xml"],
  ["/api/products/stocks/NXT.L", "/api/products/stocks/NXT.L", undefined],
  ["/api/users?q=a.json", "/api/users?q=a.json", undefined],
  ["/api/users/.json", "/api/users/.json", undefined],
  ["/api/users/%E0%A4%A?lang=de", "/api/-/unreadable-path?lang=de", undefined],
  ["/api/users?q=%", "/api/users?q=%", undefined],
  ["/api/users/%2e%2E/markets.xml?a=/../", "/api/markets?a=/../", "xml"],
  ["/api/../markets", "/markets", undefined],
  ["/api/users/..json", "/api/-/unreadable-path", "json"],
  ["http://school.example/api/markets?size=1", "/api/markets?size=1", undefined],
  ["/apiary/%.json", "/apiary/%.json", undefined],
  ["/manifest.json", "/manifest.json", undefined],
])("passes %s on as %s", (given, url, format) => {
  const request = adapt(given);
  expect([request.url, request.headers[FORMAT_HEADER]]).toEqual([url, format]);
});

it.each(["/api/health", "/markets"])("drops the client's own gateway headers on %s", (url) => {
  const sent = { [FORMAT_HEADER]: "xml" };
  expect(adapt(url, sent).headers).toEqual({});
});

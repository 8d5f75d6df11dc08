import { expect, it } from "vitest";
import { FORMAT_HEADER, METHOD_HEADER } from "@/lib/server/1-runtime/requests/gateway-headers";
import { adaptRequest } from "./gateway";

function adapt(method: string, url: string, headers: Record<string, string> = {}) {
  const request = { method, url, headers };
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
  ["/apiary/%.json", "/apiary/%.json", undefined],
  ["/manifest.json", "/manifest.json", undefined],
])("passes %s on as %s", (given, url, format) => {
  const request = adapt("GET", given);
  expect([request.url, request.headers[FORMAT_HEADER]]).toEqual([url, format]);
});

it("passes an unusual method on as OPTIONS, for the API only", () => {
  expect(adapt("TRACE", "/api/health")).toMatchObject({
    method: "OPTIONS",
    headers: { [METHOD_HEADER]: "TRACE" },
  });
  expect(adapt("PATCH", "/api/health").method).toBe("PATCH");
  expect(adapt("TRACE", "/markets").method).toBe("TRACE");
});

it.each(["/api/health", "/markets"])("drops the client's own gateway headers on %s", (url) => {
  const sent = { [METHOD_HEADER]: "PUT", [FORMAT_HEADER]: "xml" };
  expect(adapt("GET", url, sent).headers).toEqual({});
});

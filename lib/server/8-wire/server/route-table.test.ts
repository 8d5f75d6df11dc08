import { expect, test } from "vitest";
import { routeFinder } from "./route-table";

const FOLDERS = [
  "api",
  "api/[...unknown]",
  "api/users/[id]",
  "api/users/[id]/export",
  "api/users/feed",
  "api/users/feed/[id]",
  "api/users/login",
  "api/indices/[id]/[index]/histo",
];
const find = routeFinder(Object.fromEntries(FOLDERS.map((folder) => [folder, folder])));

test.each([
  ["/api", "api", {}],
  ["/api/users/login", "api/users/login", {}],
  ["/api/users/Login", "api/users/[id]", { id: "Login" }],
  ["/api/users/a%2Fb%2520", "api/users/[id]", { id: "a/b%20" }],
  ["/api/users/feed/export", "api/users/feed/[id]", { id: "export" }],
  ["/api/users/login/export", "api/users/[id]/export", { id: "login" }],
  ["/api/indices/US/%5EGSPC/histo", "api/indices/[id]/[index]/histo", { id: "US", index: "^GSPC" }],
  ["/api/indices/US/%5EGSPC", "api/[...unknown]", {}],
  ["/api/constructor", "api/[...unknown]", {}],
])("%s is served by %s", (path, handlers, params) => {
  expect(find(path)).toEqual({ handlers, params: Object.entries(params) });
});

test("two names for one level are refused, as Next.js refuses them in development", () => {
  expect(() => routeFinder({ "api/[id]": {}, "api/[name]/x": {} })).toThrow("[name] and [id]");
});

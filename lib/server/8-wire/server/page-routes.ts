import { readdirSync } from "node:fs";
import path from "node:path";

/** Returns the function that gives a path's page, such as "/join/{code}". */
export function pageRouteFinder(projectDir: string): (url: string) => string | undefined {
  const pages = readdirSync(path.join(projectDir, "app"), { recursive: true, encoding: "utf8" })
    .map((file) => `/${file.replaceAll(path.sep, "/")}`)
    .filter((file) => file.endsWith("/page.tsx"))
    .map((file) => file.replace(/\/\(.*?\)|\/page\.tsx$/g, "").replace(/\[(\w+)\]/g, "{$1}") || "/")
    // "{" sorts after the letters, so /games/new comes before /games/{id}.
    .sort()
    .map((route) => ({
      route,
      pattern: new RegExp(`^${route.replace(/\{\w+\}/g, "[^/?]+")}(?:\\?|$)`),
    }));
  return (url) =>
    url.startsWith("/_next/") ? "/_next" : pages.find(({ pattern }) => pattern.test(url))?.route;
}

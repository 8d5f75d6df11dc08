import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { ALL_CONTRACTS } from "../../test/all-contracts";
import * as routes from "./routes";

const nameOf = ({ method, path }) => `${method} ${path}`;

test("it lists every contract, once", () => {
  const listed = Object.values(routes).map(nameOf).sort();
  expect(listed).toEqual(ALL_CONTRACTS.map(nameOf).sort());
  expect(new Set(listed).size).toBe(listed.length);
});

test("each file under app/api serves the contracts of its own path, and all are served", () => {
  const served = readdirSync("app/api", { recursive: true, encoding: "utf8" })
    .map((file) => `/${file.replaceAll("\\", "/")}`)
    .filter((file) => file.endsWith("/route.ts") && !file.includes("[...unknown]"))
    .flatMap((file) => {
      const folder = file.replace("/route.ts", "").replace(/\[\w+\]/g, "{}");
      const names = readFileSync(`app/api${file}`, "utf8").match(/(?<=route\(\s*)\w+/g) ?? [];
      expect(names, file).not.toEqual([]);
      for (const name of names)
        expect(routes[name]?.path.replace(/\{\w+\}/g, "{}"), name).toBe(folder);
      return names;
    });
  expect(served.sort()).toEqual(Object.keys(routes).sort());
});

import { createRequire } from "node:module";
import { expect, it } from "vitest";
import { nodeVersionFault } from "./node-versions.mjs";

const rangeOf = (manifest) => createRequire(import.meta.url)(manifest).engines.node;
const RANGE = rangeOf("../../package.json");

it("names the versions that Prisma does", () => {
  expect(RANGE).toBe(rangeOf("prisma/package.json"));
});

it.each(["20.19.0", "20.20.2", "22.12.0", "24.0.0", "25.1.0"])("accepts %s", (version) => {
  expect(nodeVersionFault(version, RANGE)).toBeNull();
});

it.each(["18.20.8", "20.18.3", "21.7.3", "22.0.0", "22.11.0", "23.11.1"])(
  "refuses %s, and says where to get another",
  (version) => {
    expect(nodeVersionFault(version, RANGE)).toContain(
      `this is ${version}.\nInstall the version marked LTS from https://nodejs.org`,
    );
  },
);

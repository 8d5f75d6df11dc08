import { writeFileSync } from "node:fs";
import path from "node:path";
import { expect, it } from "vitest";
import { scratchFolder } from "@/test/scratch-folder";
import { npmEnvironment } from "./npm-environment.mjs";

it.each([
  ["HTTPS_PROXY=proxy:8080", {}, { HTTPS_PROXY: "http://proxy:8080" }],
  ["HTTP_PROXY=http://a", {}, { HTTP_PROXY: "http://a", HTTPS_PROXY: "http://a" }],
  ["HTTPS_PROXY=http://a", { https_proxy: "b:80 " }, { https_proxy: "http://b:80" }],
  ["HTTPS_PROXY=http://a", { https_proxy: "" }, { HTTPS_PROXY: "http://a" }],
  ["NO_PROXY=school.example", {}, { NO_PROXY: "school.example" }],
  ["PORT=4000", { HTTP_PROXY: "http://a" }, { HTTP_PROXY: "http://a" }],
])("the line %s and the variables %j give npm %j", (line, variables, expected) => {
  const folder = scratchFolder();
  writeFileSync(path.join(folder, "paperstreet-settings.txt"), line);
  expect(npmEnvironment(folder, variables)).toEqual(expected);
});

import fs from "node:fs";
import path from "node:path";
import { expect, it } from "vitest";
import { scratchFolder } from "@/test/scratch-folder";
import { readCommandLine } from "../command-line";
import { warningOfFlagsKeptByNpm } from "./flags-kept-by-npm";
import { gatherSettings } from "./gather-settings";

function gather(line, variables, text, folder = scratchFolder()) {
  const file = path.join(folder, "settings.txt");
  fs.writeFileSync(file, text);
  const env = { ...variables, PAPERSTREET_SETTINGS_FILE: file };
  const { command, options } = readCommandLine(line.split(" "));
  gatherSettings(command, options, env);
  return env;
}

it.each([
  ["start", {}, "", undefined],
  ["classroom", {}, "HOST=", "0.0.0.0"],
  ["classroom", { HOST: " " }, "HOST=file", "file"],
  ["classroom", { HOST: "variable " }, "HOST=file", "variable"],
  ["classroom --host flag", { HOST: "variable" }, "HOST=file", "flag"],
  ["backup a", {}, "HOST=file", "file"],
  ["demo", {}, "HOST=file", undefined],
  ["test", {}, "HOST=file", undefined],
])("'%s' with %j and the line '%s' has the host %s", (line, variables, text, host) => {
  expect(gather(line, variables, text).HOST).toBe(host);
});

it("counts the file's DATA_DIR from the file's folder", () => {
  const folder = scratchFolder();
  expect(gather("start", {}, "DATA_DIR=data", folder).DATA_DIR).toBe(path.join(folder, "data"));
});

it("takes a proxy from the file, unless a variable in either case names one", () => {
  const text = "HTTPS_PROXY=http://file";
  expect(gather("start", {}, text).HTTPS_PROXY).toBe("http://file");
  expect(gather("start", { https_proxy: "http://variable" }, text).HTTPS_PROXY).toBeUndefined();
});

it.each([
  ["DATADIR=x", /^Line 1 of .* has DATADIR, which is not a setting/],
  ["NODE_OPTIONS=x", /make it an environment variable/],
])("refuses the line %s", (text, message) => {
  expect(() => gather("start", {}, text)).toThrow(message);
});

it("warns of a flag that npm kept", () => {
  const script = { npm_lifecycle_event: "classroom" };
  expect(warningOfFlagsKeptByNpm(script)).toBeNull();
  expect(warningOfFlagsKeptByNpm({ ...script, npm_config_port: "4000" })).toContain(
    "node bin/paperstreet.mjs classroom --port <number>",
  );
});

import fs from "node:fs";
import path from "node:path";
import { describe, expect, it } from "vitest";
import { scratchFolder } from "@/test/scratch-folder";
import { findSettingsFile, offerSettingsFile, readSettingsFile } from "./settings-file.mjs";

const NAME = "paperstreet-settings.txt";

function valuesIn(file) {
  return Object.fromEntries([...readSettingsFile(file)].map(([name, { value }]) => [name, value]));
}

function read(content) {
  const file = path.join(scratchFolder(), NAME);
  fs.writeFileSync(file, content);
  return valuesIn(file);
}

describe("reading", () => {
  it.each([
    ["# PORT=1\r\n\r\n  port = 4000 \r\n", { PORT: "4000" }],
    ["set PORT=1\nexport HOST=::", { PORT: "1", HOST: "::" }],
    [String.raw`DATA_DIR="C:\new\table"`, { DATA_DIR: String.raw`C:\new\table` }],
    ["ADMIN_PASSWORD=a#b $c=d", { ADMIN_PASSWORD: "a#b $c=d" }],
    ["OIDC_NAME=“Our school”", { OIDC_NAME: "Our school" }],
  ])("takes %j", (text, values) => {
    expect(read(text)).toEqual(values);
  });

  const TEXT = "OIDC_NAME=Lycée d’Évry";
  it.each([
    ["UTF-8", Buffer.from(TEXT)],
    ["UTF-8 with a mark", Buffer.from(`\uFEFF${TEXT}`)],
    ["UTF-16 LE", Buffer.from(`\uFEFF${TEXT}`, "utf16le")],
    ["UTF-16 BE", Buffer.from(`\uFEFF${TEXT}`, "utf16le").swap16()],
    ["Windows-1252", Buffer.from(TEXT.replace("’", "\x92"), "latin1")],
  ])("decodes %s", (_encoding, bytes) => {
    expect(read(bytes)).toEqual({ OIDC_NAME: "Lycée d’Évry" });
  });

  it.each([
    ["a stray line, without repeating it", "\nsecret", /^Line 2 of (?!.*secret).* PORT=3000/],
    ["a name set twice", "PORT=1\nport=2", /^Line 2 of .* sets PORT a second time/],
    ["TextEdit's rich text", String.raw`{\rtf1 PORT=1}`, /not plain text/],
    ["a large file", "#".repeat(64 * 1024 + 1), /larger than 64 kB/],
  ])("refuses %s", (_name, content, message) => {
    expect(() => read(content)).toThrow(message);
  });
});

describe("finding", () => {
  it("allows for the extension that Windows hides, and refuses two files", () => {
    const root = scratchFolder();
    expect(findSettingsFile(root, {})).toBeNull();
    fs.writeFileSync(path.join(root, `${NAME}.txt`), "");
    expect(findSettingsFile(root, {})).toBe(path.join(root, `${NAME}.txt`));
    fs.writeFileSync(path.join(root, NAME), "");
    expect(() => findSettingsFile(root, {})).toThrow(/Keep only one/);
    expect(findSettingsFile(root, { PAPERSTREET_SETTINGS_FILE: "off " })).toBeNull();
  });

  it("looks beside node_modules for an installed package", () => {
    const file = path.join(scratchFolder(), NAME);
    fs.writeFileSync(file, "");
    expect(findSettingsFile(path.join(file, "../node_modules/paperstreet"), {})).toBe(file);
  });
});

it("offers a file that sets nothing, and never replaces one", () => {
  const root = scratchFolder();
  const file = path.join(root, NAME);
  offerSettingsFile(root, {});
  expect(valuesIn(file)).toEqual({});
  fs.writeFileSync(file, fs.readFileSync(file, "utf8").replace("# PORT", "PORT"));
  offerSettingsFile(root, {});
  expect(valuesIn(file)).toEqual({ PORT: "3000" });
});

import { spawnSync } from "node:child_process";
import { X509Certificate } from "node:crypto";
import { writeFileSync } from "node:fs";
import path from "node:path";
import { expect, it } from "vitest";
import { selfSigned } from "@/test/certificate";
import { scratchFolder } from "@/test/scratch-folder";
import { PROJECT_ROOT } from "../project-root";
import { certificatesToAdd } from "./extra-certificates.mjs";

const { cert } = selfSigned("school.test");

function folderWith(content) {
  const folder = scratchFolder();
  writeFileSync(path.join(folder, "paperstreet-settings.txt"), "NODE_EXTRA_CA_CERTS=école.pem ");
  if (content) writeFileSync(path.join(folder, "école.pem"), content);
  return folder;
}

it("finds the file beside the settings, unless a variable names one", () => {
  const folder = folderWith(cert);
  expect(certificatesToAdd(folder, {})).toBe(path.join(folder, "école.pem"));
  expect(certificatesToAdd(folder, { NODE_EXTRA_CA_CERTS: "other.pem" })).toBeNull();
  expect(certificatesToAdd(scratchFolder(), {})).toBeNull();
});

it.each([
  ["missing", undefined],
  ["binary", new X509Certificate(cert).raw],
  ["no certificate", "Dear colleague"],
])("refuses a file that is %s", (_, content) => {
  expect(() => certificatesToAdd(folderWith(content), {})).toThrow(/^Line 1 of .* PEM file/);
});

it("ends with the second process's words and exit code", () => {
  const file = path.join(folderWith(cert), "paperstreet-settings.txt");
  const run = (settings) =>
    spawnSync(process.execPath, [path.join(PROJECT_ROOT, "bin/paperstreet.mjs"), "nonsense"], {
      env: { ...process.env, NODE_EXTRA_CA_CERTS: "", PAPERSTREET_SETTINGS_FILE: settings },
      encoding: "utf8",
    });
  const { status, stderr } = run("off");
  expect(status).toBeGreaterThan(0);
  expect(run(file)).toMatchObject({ status, stderr });
});

import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { describe, expect, it } from "vitest";
import { PROJECT_ROOT } from "@/bin/project-root";
import { scratchFolder } from "./scratch-folder";

const MAC_STARTER = "Start on macOS.command";

it("the Windows starter is ASCII with CRLF, as cmd needs it", () => {
  const text = fs.readFileSync(path.join(PROJECT_ROOT, "Start on Windows.cmd"), "latin1");
  expect(text).toMatch(/^([ -~]*\r\n)+$/);
});

describe.skipIf(process.platform === "win32")("the macOS starter", () => {
  /** Runs it from elsewhere, as Finder does, beside a launcher that prints its arguments. */
  function doubleClick(files) {
    const folder = path.join(scratchFolder(), "Börse & Co (1)");
    for (const file of [MAC_STARTER, ...files]) {
      fs.cpSync(path.join(PROJECT_ROOT, file), path.join(folder, file), { recursive: true });
    }
    if (files.length > 0) {
      const program = `console.log(process.argv.slice(2).join(" "))`;
      fs.writeFileSync(path.join(folder, "bin/paperstreet.mjs"), program);
    }
    return spawnSync(path.join(folder, MAC_STARTER), { cwd: "/", input: "\n", encoding: "utf8" });
  }

  it("serves the classroom and opens the browser", () => {
    expect(doubleClick(["package.json", "bin/setup"])).toMatchObject({
      status: 0,
      stdout: "classroom --open\n",
    });
  });

  it("says what to do when it lies alone", () => {
    expect(doubleClick([])).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("Unpack the whole zip file"),
    });
  });
});

import { expect, test } from "vitest";
import { readCommandLine } from "./command-line";

const read = (line) => readCommandLine(line.split(" ").filter(Boolean));

test.each([
  ["", "start", []],
  ["dev", "dev", []],
  ["admin create keeper", "admin create", ["keeper"]],
  ["admin reset-password -- -dash", "admin reset-password", ["-dash"]],
  ["import a --dataset b c --publish", "import", ["a", "c"]],
  ["backup --force a", "backup", ["a"]],
])("'%s' runs %s", (line, name, operands) => {
  expect(read(line)).toMatchObject({ command: { name }, operands });
});

test.each([
  ["--help", /start .*admin create <username>/s],
  ["--version", /^\d+\.\d+\.\d+$/],
  ["admin", /admin create.*admin reset-password/s],
  ["admin create --help", /^Usage: paperstreet admin create <username>\n.*DATA_DIR/s],
  ["-h admin reset-password", /^Usage: paperstreet admin reset-password <username>\n/],
  [
    "import --help",
    /^Usage: paperstreet import <path...> --dataset <name> .*--date-order <order>/s,
  ],
])("'%s' gives help", (line, help) => {
  expect(read(line).help).toMatch(help);
});

test.each([
  ["stat", /"stat" is not known/],
  ["admin delete keeper", /"delete" is not known/],
  ["admin create", /^Usage: paperstreet admin create <username>$/],
  ["admin create keeper secret", /^Usage: paperstreet admin create <username>$/],
  ["admin create keeper --password=secret", /^"--password" is not known/],
  ["import a", /^Usage: paperstreet import/],
  ["import a --dataset", /Write --dataset once/],
  ["import a --dataset --publish", /Write --dataset once/],
  ["import a --dataset b --dataset c", /Write --dataset once/],
  ["backup a --force=no", /Write --force once/],
  ["restore a --force", /"--force" is not known/],
])("'%s' is refused", (line, message) => {
  expect(() => read(line)).toThrow(message);
});

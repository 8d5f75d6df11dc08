import { expect, test } from "vitest";
import { readCommandLine } from "./command-line";

const read = (line) => readCommandLine(line.split(" ").filter(Boolean));

test.each([
  ["", "start", []],
  ["dev", "dev", []],
  ["admin create keeper", "admin create", ["keeper"]],
  ["admin reset-password -- -dash", "admin reset-password", ["-dash"]],
])("'%s' runs %s", (line, name, operands) => {
  expect(read(line)).toMatchObject({ command: { name }, operands });
});

test.each([
  ["--help", /start .*admin create <username>/s],
  ["admin", /admin create.*admin reset-password/s],
  ["admin create --help", /^Usage: paperstreet admin create <username>\n.*DATA_DIR/s],
  ["-h admin reset-password", /^Usage: paperstreet admin reset-password <username>\n/],
])("'%s' gives help", (line, help) => {
  expect(read(line).help).toMatch(help);
});

test.each([
  ["stat", /"stat" is not known/],
  ["admin delete keeper", /"delete" is not known/],
  ["admin create", /^Usage: paperstreet admin create <username>$/],
  ["admin create keeper secret", /^Usage: paperstreet admin create <username>$/],
  ["admin create keeper --password=secret", /^"--password" is not known/],
])("'%s' is refused", (line, message) => {
  expect(() => read(line)).toThrow(message);
});

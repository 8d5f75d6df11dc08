import { readFileSync } from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import type { Command, Option, Options } from "./command";
import { COMMANDS } from "./command-list";
import { CommandError } from "./process/command-error";
import { PROJECT_ROOT } from "./project-root";

const SETTINGS_NOTE =
  "Settings are environment variables, or lines of paperstreet-settings.txt: see docs/operations.md.";

function spell({ name, value }: Option): string {
  return value === undefined ? `--${name}` : `--${name} <${value}>`;
}

function synopsisOf({ name, operands }: Command): string {
  return [name, ...operands.map((operand) => `<${operand}>`)].join(" ");
}

function usageOf(command: Command): string {
  const { options = [] } = command;
  const required = options.filter((option) => option.required).map(spell);
  const others = options.length > required.length ? ["[options]"] : [];
  return ["Usage: paperstreet", synopsisOf(command), ...required, ...others].join(" ");
}

function tableOf(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([term]) => term.length));
  return rows.map(([term, meaning]) => `  ${term.padEnd(width)}  ${meaning}`).join("\n");
}

function helpOf(command: Command): string {
  const { summary, details, options = [] } = command;
  const table = tableOf(options.map((option) => [spell(option), option.summary]));
  return [usageOf(command), `${summary}.`, table, details, SETTINGS_NOTE]
    .filter(Boolean)
    .join("\n\n");
}

function overviewOf(commands: readonly Command[]): string {
  const table = tableOf(commands.map((command) => [synopsisOf(command), command.summary]));
  return ["Usage: paperstreet [command] [--help] [--version]", table, SETTINGS_NOTE].join("\n\n");
}

function ownVersion(): string {
  const manifest = readFileSync(path.join(PROJECT_ROOT, "package.json"), "utf8");
  return (JSON.parse(manifest) as { version: string }).version;
}

function unknown(text: string): CommandError {
  return new CommandError(`"${text}" is not known here; try paperstreet --help.`);
}

interface GivenOption {
  name: string;
  rawName: string;
  value?: string;
  inlineValue?: boolean;
}

function split(args: readonly string[]): { words: string[]; given: GivenOption[] } {
  // The command is not known yet, so an option of any command takes its value.
  const withValue = COMMANDS.flatMap(({ options = [] }) => options).filter(({ value }) => value);
  const { tokens, positionals } = parseArgs({
    args: [...args],
    options: {
      ...Object.fromEntries(withValue.map(({ name }) => [name, { type: "string" } as const])),
      help: { type: "boolean", short: "h" },
    },
    strict: false,
    tokens: true,
  });
  return { words: positionals, given: tokens.filter((token) => token.kind === "option") };
}

function readOptions(command: Command, given: readonly GivenOption[]): Options {
  const options = new Map<string, string>();
  for (const { name, rawName, value = "", inlineValue } of given) {
    const option = command.options?.find((candidate) => candidate.name === name);
    if (!option) throw unknown(rawName);
    const tookNextOption = !inlineValue && value.startsWith("--");
    if (tookNextOption || (value === "") !== (option.value === undefined) || options.has(name)) {
      throw new CommandError(`Write ${rawName} once, as "${spell(option)}".`);
    }
    options.set(name, value);
  }
  return options;
}

function isComplete(command: Command, operands: readonly string[], options: Options): boolean {
  const surplus = operands.length - command.operands.length;
  return (
    (surplus === 0 || (surplus > 0 && command.operands.some((name) => name.endsWith("...")))) &&
    !operands.includes("") &&
    !command.options?.some(({ name, required }) => required && !options.has(name))
  );
}

/** What the arguments ask for. Throws a CommandError. */
export function readCommandLine(
  args: readonly string[],
): { help: string } | { command: Command; operands: string[]; options: Options } {
  const { words, given } = split(args);
  const wantsHelp = given.some(({ name }) => name === "help");
  if (words.length === 0 && wantsHelp) return { help: overviewOf(COMMANDS) };
  if (given.some(({ name }) => name === "version")) return { help: ownVersion() };
  const [first = "start", second] = words;
  const command = COMMANDS.find(({ name }) => [first, `${first} ${second ?? ""}`].includes(name));
  if (!command) {
    const group = COMMANDS.filter(({ name }) => name.startsWith(`${first} `));
    if (group.length === 0) throw unknown(first);
    if (second !== undefined) throw unknown(second);
    return { help: overviewOf(group) };
  }
  if (wantsHelp) return { help: helpOf(command) };
  const operands = words.slice(command.name.split(" ").length);
  const options = readOptions(command, given);
  // A surplus word is not repeated: it may be a password.
  if (!isComplete(command, operands, options)) throw new CommandError(usageOf(command));
  return { command, operands, options };
}

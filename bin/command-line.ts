import { parseArgs } from "node:util";
import { COMMANDS, type Command } from "./command-list";
import { CommandError } from "./process/command-error";

const SETTINGS_NOTE = "Settings are environment variables: see docs/operations.md.";

function usageOf({ name, operands }: Command): string {
  return [name, ...operands.map((operand) => `<${operand}>`)].join(" ");
}

function helpOf(command: Command): string {
  const { summary, details } = command;
  const parts = [`Usage: paperstreet ${usageOf(command)}`, `${summary}.`, details, SETTINGS_NOTE];
  return parts.filter(Boolean).join("\n\n");
}

function overviewOf(commands: readonly Command[]): string {
  const width = Math.max(...commands.map((command) => usageOf(command).length));
  const lines = commands.map(
    (command) => `  ${usageOf(command).padEnd(width)}  ${command.summary}`,
  );
  return ["Usage: paperstreet [command] [--help]", lines.join("\n"), SETTINGS_NOTE].join("\n\n");
}

function unknown(text: string): CommandError {
  return new CommandError(`"${text}" is not known here; try paperstreet --help.`);
}

function split(args: readonly string[]): { words: string[]; wantsHelp: boolean } {
  const { tokens, positionals, values } = parseArgs({
    args: [...args],
    options: { help: { type: "boolean", short: "h" } },
    strict: false,
    tokens: true,
  });
  for (const token of tokens) {
    if (token.kind === "option" && token.name !== "help") throw unknown(token.rawName);
  }
  return { words: positionals, wantsHelp: values.help !== undefined };
}

/** What the arguments ask for. Throws a CommandError. */
export function readCommandLine(
  args: readonly string[],
): { help: string } | { command: Command; operands: string[] } {
  const { words, wantsHelp } = split(args);
  if (words.length === 0 && wantsHelp) return { help: overviewOf(COMMANDS) };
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
  // A surplus word is not repeated: it may be a password.
  if (operands.length !== command.operands.length) {
    throw new CommandError(`Usage: paperstreet ${usageOf(command)}`);
  }
  return { command, operands };
}

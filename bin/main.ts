import { CommandError } from "./process/command-error";
import { shutDown, shutDownOnSignals } from "./process/shutdown";

interface Command {
  summary: string;
  /** Loaded on demand, so that one command does not pay for another's imports. */
  load: () => Promise<{ run: () => Promise<void> }>;
}

const COMMANDS = new Map<string, Command>([
  [
    "start",
    {
      summary: "Set up what is missing and serve the production build (the default)",
      load: () => import("./commands/start"),
    },
  ],
  [
    "dev",
    { summary: "Serve the sources and reload on change", load: () => import("./commands/dev") },
  ],
  [
    "test",
    {
      summary: "Set up what is missing and run every check",
      load: () => import("./commands/test"),
    },
  ],
]);

function printHelp(): void {
  console.log("Usage: paperstreet [command]\n");
  for (const [name, { summary }] of COMMANDS) console.log(`  ${name.padEnd(8)}${summary}`);
  console.log("\nSettings are environment variables: see docs/operations.md.");
}

async function dispatch(args: readonly string[]): Promise<void> {
  if (args.includes("--help") || args.includes("-h")) {
    printHelp();
    return;
  }
  const [name = "start", extra] = args;
  const command = COMMANDS.get(name);
  if (command === undefined || extra !== undefined) {
    const unknown = command === undefined ? name : extra;
    throw new CommandError(`"${String(unknown)}" is not known here; try paperstreet --help.`);
  }
  await (await command.load()).run();
}

/** Runs the command that the arguments name. */
export async function main(args: readonly string[]): Promise<void> {
  process.env.NEXT_TELEMETRY_DISABLED = "1";
  process.env.CHECKPOINT_DISABLE = "1";
  shutDownOnSignals();
  try {
    await dispatch(args);
  } catch (error) {
    await shutDown(1, error);
  }
}

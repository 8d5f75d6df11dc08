import { readCommandLine } from "./command-line";
import { shutDown, shutDownOnSignals } from "./process/shutdown";
import { warningOfFlagsKeptByNpm } from "./settings/flags-kept-by-npm";
import { gatherSettings } from "./settings/gather-settings";

/** Runs the command that the arguments name. */
export async function main(args: readonly string[]): Promise<void> {
  process.env.NEXT_TELEMETRY_DISABLED = "1";
  process.env.CHECKPOINT_DISABLE = "1";
  shutDownOnSignals();
  const warning = warningOfFlagsKeptByNpm(process.env);
  if (warning !== null) console.warn(warning);
  try {
    const asked = readCommandLine(args);
    if ("help" in asked) {
      console.log(asked.help);
      return;
    }
    gatherSettings(asked.command, asked.options, process.env);
    await (await asked.command.load()).run(asked.operands, asked.options);
  } catch (error) {
    await shutDown(1, error);
  }
}

import { COMMANDS } from "../command-list";

/**
 * A warning if npm took a flag for its own. It does so when "--" is left out, and when PowerShell
 * drops it, and the server would start on another address than was asked for.
 */
export function warningOfFlagsKeptByNpm(env: Record<string, string | undefined>): string | null {
  const command = COMMANDS.find(({ name }) => name === env.npm_lifecycle_event);
  const kept = command?.options?.find(({ name, setting }) => setting && env[`npm_config_${name}`]);
  if (!command || !kept) return null;
  const direct = `node bin/paperstreet.mjs ${command.name} --${kept.name} <${String(kept.value)}>`;
  return `npm did not pass --${kept.name} on. This works in every shell: ${direct}`;
}

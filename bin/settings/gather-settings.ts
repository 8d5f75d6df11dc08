import path from "node:path";
import { SETTING_NAMES } from "@/lib/server/1-runtime/process/settings";
import { trimSetting } from "@/lib/server/1-runtime/process/trim-setting";
import type { Command, Options } from "../command";
import { CommandError } from "../process/command-error";
import { PROJECT_ROOT } from "../project-root";
import { CERTIFICATES_NAME } from "./extra-certificates.mjs";
import { findSettingsFile, isSetIn, PROXY_NAMES, readSettingsFile } from "./settings-file.mjs";

type Environment = Record<string, string | undefined>;

const NAMES = [...SETTING_NAMES, ...PROXY_NAMES, CERTIFICATES_NAME];

function adviceOn(unknownName: string): string {
  return unknownName.startsWith("NODE_")
    ? "Node.js reads that before this file, so make it an environment variable."
    : "docs/operations.md lists them.";
}

function addFile(env: Environment, file: string): void {
  for (const [name, { value, place }] of readSettingsFile(file)) {
    // Going on would be worse: a misspelt DATA_DIR opens an empty install.
    if (!NAMES.includes(name)) {
      throw new CommandError(`${place} has ${name}, which is not a setting. ${adviceOn(name)}`);
    }
    if (value === "" || isSetIn(env, name)) continue;
    // A backup run from another folder must find the same data.
    env[name] = name === "DATA_DIR" ? path.resolve(path.dirname(file), value) : value;
  }
}

/**
 * Puts a command's settings into `env`, trimmed. A flag wins over a variable, that over the settings
 * file, and that over the command's own default.
 */
export function gatherSettings(command: Command, options: Options, env: Environment): void {
  const file = command.ignoresSettingsFile ? null : findSettingsFile(PROJECT_ROOT, env);
  if (file !== null) addFile(env, file);
  for (const { name, setting } of command.options ?? []) {
    if (setting !== undefined && options.has(name)) env[setting] = options.get(name);
  }
  for (const name of NAMES) {
    const value = trimSetting(name, env[name]) ?? command.defaults?.[name];
    if (value === undefined) Reflect.deleteProperty(env, name);
    else env[name] = value;
    if (value !== value?.trim()) {
      console.warn(`${name} begins or ends with a space, which counts as part of it.`);
    }
  }
}

import { SETTING_NAMES } from "@/lib/server/1-runtime/process/settings";
import { FILE_VARIABLE } from "../settings/settings-file.mjs";

/** The environment for a build or a test, which must not find the operator's real install. */
export function envWithoutSettings(): NodeJS.ProcessEnv {
  const env = { ...process.env, [FILE_VARIABLE]: "off" };
  for (const name of [...SETTING_NAMES, "NODE_ENV"]) Reflect.deleteProperty(env, name);
  return env;
}

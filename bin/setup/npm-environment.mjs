import {
  findSettingsFile,
  isSetIn,
  PROXY_NAMES,
  readSettingsFile,
} from "../settings/settings-file.mjs";

/**
 * The environment for npm, with the settings file's proxy in the forms that npm understands.
 *
 * @param {string} root
 * @param {NodeJS.ProcessEnv} given
 * @returns {NodeJS.ProcessEnv}
 */
export function npmEnvironment(root, given) {
  const env = { ...given };
  const file = findSettingsFile(root, env);
  const settings = file === null ? null : readSettingsFile(file);
  for (const name of PROXY_NAMES) {
    // npm would not use HTTP_PROXY for its registry, which is on https.
    const fallback = name === "HTTPS_PROXY" ? settings?.get("HTTP_PROXY")?.value : undefined;
    const fromFile = [settings?.get(name)?.value, fallback].find(Boolean);
    if (fromFile && !isSetIn(env, name)) env[name] = fromFile;
    for (const spelling of [name, name.toLowerCase()]) {
      const value = env[spelling]?.trim();
      if (!value) Reflect.deleteProperty(env, spelling);
      // Windows shows its proxy as "proxy:8080", which npm refuses.
      else env[spelling] = name === "NO_PROXY" || value.includes("://") ? value : `http://${value}`;
    }
  }
  return env;
}

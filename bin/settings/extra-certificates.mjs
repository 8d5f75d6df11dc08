// Plain JavaScript, since behind a school's filter the install of the dependencies needs them too.
import { spawn } from "node:child_process";
import { X509Certificate } from "node:crypto";
import { readFileSync } from "node:fs";
import path from "node:path";
import { whenNpmEnds } from "../process/when-npm-ends.mjs";
import {
  findSettingsFile,
  isSetIn,
  readSettingsFile,
  SettingsFileError,
} from "./settings-file.mjs";

export const CERTIFICATES_NAME = "NODE_EXTRA_CA_CERTS";

/**
 * The certificates' file that the settings file names, unless the environment names one.
 *
 * @param {string} root
 * @param {Record<string, string | undefined>} env
 * @returns {string | null}
 */
export function certificatesToAdd(root, env) {
  const file = isSetIn(env, CERTIFICATES_NAME) ? null : findSettingsFile(root, env);
  const setting = file === null ? undefined : readSettingsFile(file).get(CERTIFICATES_NAME);
  if (file === null || !setting?.value.trim()) return null;
  const certificates = path.resolve(path.dirname(file), setting.value.trim());
  try {
    // As text, since Node.js would skip Windows' usual binary export with a mere warning.
    new X509Certificate(readFileSync(certificates, "utf8"));
  } catch {
    throw new SettingsFileError(
      `${setting.place} names ${certificates}, which is missing or holds no certificate as text. ` +
        'Ask for a PEM file, which Windows calls "Base-64 encoded X.509".',
    );
  }
  return certificates;
}

/**
 * Node.js reads extra certificates only as it starts, so this runs the same command in a new
 * process, and ends as that one does.
 *
 * @param {string} certificates
 * @returns {void}
 */
export function runAgainWith(certificates) {
  const child = spawn(process.execPath, [...process.execArgv, ...process.argv.slice(1)], {
    stdio: "inherit",
    env: { ...process.env, [CERTIFICATES_NAME]: certificates },
  });
  child.on("exit", (code) => process.exit(code ?? 1));
  // On Windows the console tells the child itself, and a signal would kill it before its clean-up.
  const stop = () => void (process.platform === "win32" || child.kill("SIGTERM"));
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP", "SIGBREAK"]) process.on(signal, stop);
  whenNpmEnds(stop);
}

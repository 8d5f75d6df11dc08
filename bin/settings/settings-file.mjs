// Plain JavaScript, since the install of the dependencies needs the file's proxy.
import { existsSync, readFileSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";

/** Names another file, or is "off". */
export const FILE_VARIABLE = "PAPERSTREET_SETTINGS_FILE";
export const PROXY_NAMES = ["HTTPS_PROXY", "HTTP_PROXY", "NO_PROXY"];

const FILE_NAME = "paperstreet-settings.txt";
/** Windows hides ".txt", so people add it a second time or leave it out. */
const SPELLINGS = [FILE_NAME, `${FILE_NAME}.txt`, "paperstreet-settings"];
const MAX_BYTES = 64 * 1024;
const QUOTED = /^(?:"(.*)"|'(.*)'|[“„](.*)[”“])$/;

const TEMPLATE = String.raw`# Paper Street's settings, one a line. A line that begins with # does nothing.
# To use one, remove its #, change the value, save, and start Paper Street again.
# docs/operations.md lists them all.

# The number at the end of the address.
# PORT=3000

# 0.0.0.0 lets the network in. 127.0.0.1 keeps Paper Street to this computer.
# HOST=0.0.0.0

# Where accounts and games are kept. A new folder starts empty.
# DATA_DIR=C:\Paper Street data

# The school's proxy, if the internet is reached through one.
# HTTPS_PROXY=http://proxy.example.org:8080

# The root certificate of the school's filter, as a PEM file beside this one.
# NODE_EXTRA_CA_CERTS=school.pem
`;

/** Printed without a stack, like the server's error of this name. */
export class SettingsFileError extends Error {
  /** @override */
  name = "SettingsError";
}

/**
 * A clone's own folder, or the one that the package was installed into, which outlasts an upgrade.
 *
 * @param {string} root
 * @returns {string}
 */
function folderOf(root) {
  const parts = root.split(path.sep);
  const end = parts.indexOf("node_modules");
  return end === -1 ? root : parts.slice(0, end).join(path.sep) + path.sep;
}

/**
 * @param {string} root The folder that holds package.json.
 * @param {Record<string, string | undefined>} env
 * @returns {string | null}
 */
export function findSettingsFile(root, env) {
  const named = env[FILE_VARIABLE]?.trim() ?? "";
  if (named === "off") return null;
  if (named !== "") return path.resolve(named);
  const found = SPELLINGS.map((name) => path.join(folderOf(root), name)).filter(existsSync);
  if (found.length > 1) {
    throw new SettingsFileError(`Keep only one of the settings files ${found.join(" and ")}.`);
  }
  return found[0] ?? null;
}

/**
 * Leaves a file to edit, in which nothing is set yet, unless there is one.
 *
 * @param {string} root
 * @param {Record<string, string | undefined>} env
 * @returns {void}
 */
export function offerSettingsFile(root, env) {
  if (env[FILE_VARIABLE]?.trim() || findSettingsFile(root, env) !== null) return;
  const text = TEMPLATE.replace(/\n/g, "\r\n");
  try {
    writeFileSync(path.join(folderOf(root), FILE_NAME), text, { flag: "wx", mode: 0o600 });
  } catch {
    // A read-only folder serves as well without it.
  }
}

/**
 * Reads each encoding that Notepad offers, and that of PowerShell's ">".
 *
 * @param {Buffer} bytes
 * @returns {string}
 */
function decode(bytes) {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder("utf-16le").decode(bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    // Decoded as a stream, since some versions of Node otherwise take it for Latin-1.
    return new TextDecoder("windows-1252").decode(bytes, { stream: true });
  }
}

/**
 * @param {string} file
 * @returns {string}
 */
function readText(file) {
  try {
    if (statSync(file).size > MAX_BYTES) throw new Error("it is larger than 64 kB");
    const text = decode(readFileSync(file));
    if (text.startsWith("{\\rtf") || text.includes("\0")) throw new Error("it is not plain text");
    return text;
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    throw new SettingsFileError(`Cannot read the settings file ${file} (${cause}).`);
  }
}

/**
 * The file's settings by name. Unlike in a .env file, "\", "$" and "#" in a value are just text.
 * No message repeats a line, which may hold a password.
 *
 * @param {string} file
 * @returns {Map<string, { value: string, place: string }>}
 */
export function readSettingsFile(file) {
  /** @type {ReturnType<typeof readSettingsFile>} */
  const settings = new Map();
  const lines = readText(file).split(/\r\n|\r|\n/);
  for (const [index, line] of lines.map((text) => text.trim()).entries()) {
    if (line === "" || line.startsWith("#")) continue;
    const place = `Line ${index + 1} of ${file}`;
    const [, spelling, text = ""] = /^(?:(?:set|export)\s+)?([\w-]+)\s*=\s*(.*)$/i.exec(line) ?? [];
    if (spelling === undefined) {
      throw new SettingsFileError(`${place} must look like PORT=3000, or begin with #.`);
    }
    const name = spelling.toUpperCase();
    if (settings.has(name)) throw new SettingsFileError(`${place} sets ${name} a second time.`);
    settings.set(name, { value: QUOTED.test(text) ? text.slice(1, -1) : text, place });
  }
  return settings;
}

/**
 * Whether the environment sets a name, and so overrides the file. Proxies count in either case.
 *
 * @param {Record<string, string | undefined>} env
 * @param {string} name
 * @returns {boolean}
 */
export function isSetIn(env, name) {
  const spellings = PROXY_NAMES.includes(name) ? [name, name.toLowerCase()] : [name];
  return spellings.some((spelling) => env[spelling]?.trim());
}

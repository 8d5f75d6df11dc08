import { readdir, stat } from "node:fs/promises";
import path from "node:path";
import { CommandError, explained } from "../process/command-error";

/** Hidden files, and the locks that Excel leaves, are not among them. */
const PRICE_FILE = /^[^.~].*\.(csv|tsv|txt|xlsx|zip)$/i;

async function filesAt(place: string): Promise<string[]> {
  // A path that cannot be read is reported in its turn, as a bad file is.
  if (!(await stat(place).catch(() => null))?.isDirectory()) return [place];
  const all = await readdir(place).catch(explained((cause) => `Cannot read ${place} (${cause}).`));
  const names = all.filter((name) => PRICE_FILE.test(name)).sort();
  if (names.length === 0) {
    throw new CommandError(`The folder ${place} holds no csv, tsv, txt, xlsx or zip file.`);
  }
  return names.map((name) => path.join(place, name));
}

/** The paths, with each folder replaced by the price files directly in it. */
export async function listFiles(paths: readonly string[]): Promise<string[]> {
  return (await Promise.all(paths.map(filesAt))).flat();
}

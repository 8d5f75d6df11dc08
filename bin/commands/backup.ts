import { existsSync } from "node:fs";
import { lstat, stat } from "node:fs/promises";
import path from "node:path";
import { backUp } from "../backup/back-up";
import type { Options } from "../command";
import { reachDatabase } from "../postgres/with-database";
import { CommandError, explained } from "../process/command-error";
import { megabytes, startProgress } from "../process/progress";
import { shutDown } from "../process/shutdown";

async function checkPlace(file: string, mayReplace: boolean): Promise<void> {
  const folder = path.dirname(file);
  if (!existsSync(folder)) throw new CommandError(`There is no folder ${folder}.`);
  const present = await lstat(file).catch(() => null);
  if (present === null) return;
  if (!present.isFile()) throw new CommandError(`${file} is no plain file; name a new file.`);
  if (!mayReplace) throw new CommandError(`${file} exists; choose another name, or add --force.`);
}

/** Backs up a database of any version, so that it also serves just before an upgrade. */
export async function run([file = ""]: readonly string[], options: Options): Promise<void> {
  await checkPlace(file, options.has("force"));
  await backUp(await reachDatabase(), file, { progress: startProgress() }).catch(
    explained((cause) => `Cannot back up to ${file} (${cause}).`),
  );
  console.log(
    `Wrote ${file} (${megabytes((await stat(file)).size)}). It holds secrets: keep it private.`,
  );
  await shutDown(0);
}

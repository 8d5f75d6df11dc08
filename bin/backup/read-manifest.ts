import { pendingAfter } from "../postgres/migrations";
import { explained } from "../process/command-error";
import { checkBackupFile, readBackupFile } from "./backup-file";
import { manifestSchema, type Manifest } from "./format";
import { sectionsOf, type Sections } from "./sections";

const MAX_MANIFEST_BYTES = 1_000_000;

/** Reads the first section. */
export async function readManifest(sections: Sections): Promise<Manifest> {
  let bytes = Buffer.alloc(0);
  for await (const chunk of sections.next()) {
    bytes = Buffer.concat([bytes, chunk]);
    if (bytes.length > MAX_MANIFEST_BYTES) throw new Error("its list of contents is too long");
  }
  try {
    return manifestSchema.parse(JSON.parse(bytes.toString()));
  } catch {
    throw new Error("its list of contents makes no sense");
  }
}

async function inspect(file: string): Promise<Manifest> {
  await checkBackupFile(file);
  const content = readBackupFile(file);
  const manifest = await readManifest(sectionsOf(content)).finally(() => content.return(null));
  pendingAfter(manifest.migrations, file);
  return manifest;
}

/** Throws a CommandError unless the file is a whole backup that this version can restore. */
export function inspectBackup(file: string): Promise<Manifest> {
  return inspect(file).catch(explained((cause) => `Cannot read ${file} (${cause}).`));
}

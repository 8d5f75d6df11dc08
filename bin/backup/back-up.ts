import type pg from "pg";
import { to as copyTo } from "pg-copy-streams";
import { listSequences, listTables } from "../postgres/catalogue";
import { beginSnapshot, withConnection } from "../postgres/connection";
import { appliedMigrations, holdSchemaStill } from "../postgres/migrations";
import { CommandError } from "../process/command-error";
import { megabytes, type Progress } from "../process/progress";
import { writeBackupFile } from "./backup-file";
import { copyTarget } from "./copy-target";
import { SECTION_END, type Manifest } from "./format";

interface Watchers {
  progress?: Progress;
  /** May throw, to give the backup up. */
  beforeChunk?: () => void;
}

async function readManifest(client: pg.Client): Promise<Manifest> {
  const migrations = await appliedMigrations(client);
  if (migrations.length === 0) {
    throw new CommandError("The database holds no Paper Street; check DATA_DIR or DATABASE_URL.");
  }
  return {
    createdAt: new Date().toISOString(),
    migrations,
    tables: await listTables(client),
    // No snapshot holds a sequence still, but read after it began none is behind its rows.
    sequences: await listSequences(client),
  };
}

async function* contentOf(
  client: pg.Client,
  manifest: Manifest,
  { progress, beforeChunk }: Watchers,
): AsyncGenerator<Buffer | string> {
  yield `${JSON.stringify(manifest)}\n${SECTION_END}`;
  let bytes = 0;
  for (const [index, table] of manifest.tables.entries()) {
    const rows = client.query(copyTo(`COPY ${copyTarget(table)} TO STDOUT`));
    // Left halfway, as on a full disk, it reports the closed connection to nobody.
    rows.on("error", () => undefined);
    for await (const chunk of rows as AsyncIterable<Buffer>) {
      bytes += chunk.length;
      beforeChunk?.();
      progress?.show(
        `Saving table ${index + 1} of ${manifest.tables.length}, ${megabytes(bytes)} read...`,
      );
      yield chunk;
    }
    yield SECTION_END;
  }
}

/** Writes the database, as it is at one moment, to a file. Others may go on using it. */
export function backUp(databaseUrl: string, file: string, watchers: Watchers = {}): Promise<void> {
  return withConnection(databaseUrl, async (client) => {
    await holdSchemaStill(client);
    await beginSnapshot(client);
    const content = contentOf(client, await readManifest(client), watchers);
    await writeBackupFile(file, content).finally(watchers.progress?.clear);
  });
}

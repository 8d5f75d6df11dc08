import { randomBytes } from "node:crypto";
import { db } from "./database";

export const INSTALL_ROW_ID = 1;

export interface InstallSecrets {
  market: { secret: Buffer; createdMs: number; version: number };
  quoteIdKey: Buffer;
}

/** Safe when several servers start at once: the first to write wins, and all read its row. */
export async function ensureInstall(generatorVersion: number): Promise<void> {
  await db().install.createMany({
    data: {
      id: INSTALL_ROW_ID,
      marketSecret: randomBytes(32),
      generatorVersion,
      quoteIdKey: randomBytes(32),
    },
    skipDuplicates: true,
  });
}

let secrets: InstallSecrets | undefined;

/** They never change, so they are read once. */
export async function installSecrets(): Promise<InstallSecrets> {
  if (secrets) return secrets;
  const row = await db().install.findUniqueOrThrow({ where: { id: INSTALL_ROW_ID } });
  return (secrets = {
    market: {
      secret: Buffer.from(row.marketSecret),
      createdMs: row.createdAt.getTime(),
      version: row.generatorVersion,
    },
    quoteIdKey: Buffer.from(row.quoteIdKey),
  });
}

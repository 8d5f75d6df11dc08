import type pg from "pg";
import { findDifferences } from "@/lib/server/5-trading/verify/find-differences";
import { LEDGER_CHECKS } from "@/lib/server/5-trading/verify/ledger-checks";
import { beginSnapshot, withConnection } from "../postgres/connection";
import { reachCurrentDatabase } from "../postgres/with-database";
import { CommandError, explained } from "../process/command-error";
import { counted, startProgress } from "../process/progress";
import { shutDown } from "../process/shutdown";

async function describeLedger(client: pg.Client): Promise<string> {
  const count = async (table: string): Promise<string> => {
    const { rows } = await client.query<{ count: string }>(`SELECT count(*) FROM "${table}"`);
    return counted(Number(rows[0]?.count), table.toLowerCase());
  };
  return `${await count("Portfolio")}, ${await count("Transaction")} and ${await count("Posting")}`;
}

async function verify(client: pg.Client): Promise<void> {
  await beginSnapshot(client);
  const progress = startProgress();
  let differences = 0;
  for (const [index, check] of LEDGER_CHECKS.entries()) {
    progress.show(`Checking ${check.name} (${index + 1} of ${LEDGER_CHECKS.length})...`);
    for await (const sentence of findDifferences(client, check)) {
      progress.clear();
      console.log(sentence);
      differences += 1;
    }
    progress.clear();
  }
  const size = await describeLedger(client);
  if (differences > 0)
    throw new CommandError(`Found ${counted(differences, "difference")} in ${size}.`);
  console.log(`No differences in ${size}.`);
}

/** Compares all that is derived from the ledger with the ledger, and fails if anything differs. */
export async function run(): Promise<void> {
  await withConnection(await reachCurrentDatabase(), verify).catch(
    explained((cause) => `The check could not be finished (${cause}).`),
  );
  await shutDown(0);
}

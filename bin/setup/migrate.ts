import { requireSuccess, runTool } from "../process/run-program";

/** Applies the migrations that the database lacks. */
export async function migrate(databaseUrl: string): Promise<void> {
  console.log("Updating the database...");
  const env = { ...process.env, DATABASE_URL: databaseUrl };
  requireSuccess(
    await runTool("prisma", ["migrate", "deploy"], { env }),
    "The database could not be updated; the cause is above.",
  );
}

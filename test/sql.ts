import pg from "pg";

const SHARED_URL = process.env.DATABASE_URL;
/** Only the shared database keeps its connections: tests stop, kill and drop their own. */
const shared = new pg.Pool({ connectionString: SHARED_URL, allowExitOnIdle: true });
shared.on("error", () => undefined);

/** One statement on the database of the install under test. */
export async function sql(text, values = [], connectionString = process.env.DATABASE_URL) {
  if (connectionString === SHARED_URL) return (await shared.query(text, values)).rows;
  const client = new pg.Client({ connectionString });
  await client.connect();
  try {
    return (await client.query(text, values)).rows;
  } finally {
    await client.end();
  }
}

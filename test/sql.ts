import pg from "pg";

/** One statement on the database of the install under test. */
export async function sql(text, values = [], connectionString = process.env.DATABASE_URL) {
  const client = new pg.Client({ connectionString });
  await client.connect();
  try {
    return (await client.query(text, values)).rows;
  } finally {
    await client.end();
  }
}

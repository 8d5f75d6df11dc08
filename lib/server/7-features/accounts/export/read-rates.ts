import { db } from "@/lib/server/1-runtime/database/database";
import { columns, ROWS_AT_A_TIME, type Row, type Section } from "./section";

interface RateKey {
  datasetId: string;
  currency: string;
  date: Date;
}

const BEFORE_ALL = { currency: "", date: new Date(0) };

/** The ECB's file has some 220,000 rates. Only a comparison of whole rows seeks in their index. */
export const readRates: Section = async ({ datasets }, _page, lastRow) => {
  const last = lastRow as RateKey | undefined;
  const remaining = await db().dataset.findMany({
    where: { AND: [datasets, { id: { gte: last?.datasetId } }] },
    select: columns("id"),
    orderBy: { id: "asc" },
  });
  const rates: Row[] = [];
  for (const { id } of remaining) {
    const { currency, date } = id === last?.datasetId ? last : BEFORE_ALL;
    const found = await db().$queryRaw<Row[]>`
      SELECT "datasetId", currency, date, "perEuro" FROM "DatasetRate"
      WHERE "datasetId" = ${id} AND (currency, date) > (${currency}, ${date}::date)
      ORDER BY currency, date LIMIT ${ROWS_AT_A_TIME - rates.length}`;
    if (rates.push(...found) === ROWS_AT_A_TIME) break;
  }
  return rates;
};

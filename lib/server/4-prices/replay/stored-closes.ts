import type { Closes } from "@/lib/domain/research/holder-closes";
import { run } from "@/lib/server/1-runtime/database/database";
import { revisionCache, type DatasetRevision } from "./revision-cache";

/** In calendar days. A window that moves on day by day is read again only when its start leaves a block. */
const BLOCK_DAYS = 256;

const CLOSES = {
  name: "replay-closes",
  text: `
    SELECT coalesce(json_agg(b.date - DATE '1970-01-01' ORDER BY b.date), '[]') AS days,
      coalesce(json_agg(b.close ORDER BY b.date), '[]') AS prices
    FROM "DatasetInstrument" i JOIN "DatasetBar" b ON b."instrumentKey" = i.key
    WHERE i."datasetId" = $1 AND i.ticker = $2
      AND b.date >= DATE '1970-01-01' + $3::int AND b.date < DATE '1970-01-01' + $4::int`,
};

/** At 16 bytes a close, where a whole bar takes some 250. */
const stretches = revisionCache<Closes, [ticker: string, fromDay: string, beforeDay: string]>({
  maxRows: 2_000_000,
  rowsOf: ({ days }) => days.length,
  load: async (datasetId, ticker, from, before) => {
    const [closes] = await run<Closes>(CLOSES, [datasetId, ticker, Number(from), Number(before)]);
    return closes ?? { days: [], prices: [] };
  },
});

/** As floats, between two days that are both inside, whatever a game's clock says. */
export async function closesBetween(
  dataset: DatasetRevision,
  ticker: string,
  fromDay: number,
  toDay: number,
): Promise<Closes> {
  // Each ticker's blocks begin on a day of their own, so that no one step reads a whole market again.
  const offset = Buffer.from(ticker).reduce((mixed, byte) => (mixed * 31 + byte) % BLOCK_DAYS, 0);
  const first = Math.floor((fromDay - offset) / BLOCK_DAYS) * BLOCK_DAYS + offset;
  const length = (Math.ceil((toDay - fromDay + 1) / BLOCK_DAYS) + 1) * BLOCK_DAYS;
  const { days, prices } = await stretches(dataset, ticker, String(first), String(first + length));
  const [from, to] = [
    days.findIndex((day) => day >= fromDay),
    days.findLastIndex((day) => day <= toDay) + 1,
  ];
  return from === -1
    ? { days: [], prices: [] }
    : { days: days.slice(from, to), prices: prices.slice(from, to) };
}

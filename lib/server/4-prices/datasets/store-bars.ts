import type { DayBar } from "@/lib/domain/series/series-day";
import type { Day } from "@/lib/domain/time/time";
import type { Db } from "@/lib/server/1-runtime/database/database";
import { Prisma } from "@/lib/server/1-runtime/generated/client";

interface DatedBar {
  day: Day;
  bar: DayBar;
}

/** As one text, since Prisma and the driver would each inspect and escape every item of a list. */
function arrayOf(bars: readonly DatedBar[], dayOrFigure: (bar: DatedBar) => string): string {
  return `{${bars.map(dayOrFigure).join()}}`;
}

function datesOf(bars: readonly DatedBar[]): Prisma.Sql {
  return Prisma.sql`${arrayOf(bars, ({ day }) => day)}::text::date[]`;
}

function insertionOf(key: number, bars: readonly DatedBar[]): Prisma.Sql {
  const figures = (["open", "high", "low", "close", "volume"] as const).map(
    (field) => Prisma.sql`unnest(${arrayOf(bars, ({ bar }) => bar[field])}::text::numeric[])`,
  );
  return Prisma.sql`
    INSERT INTO "DatasetBar" AS old ("instrumentKey", date, open, high, low, close, volume)
    SELECT ${key}::int, unnest(${datesOf(bars)}), ${Prisma.join(figures)}`;
}

export async function deleteBars(tx: Db, key: number, bars: readonly DatedBar[]): Promise<void> {
  if (bars.length === 0) return;
  await tx.$executeRaw`
    DELETE FROM "DatasetBar" WHERE "instrumentKey" = ${key} AND date IN (SELECT unnest(${datesOf(bars)}))`;
}

/** For days that are all new, which spares looking each one up. Resolves to the first of them. */
export async function insertBars(
  tx: Db,
  key: number,
  bars: readonly DatedBar[],
): Promise<Day | null> {
  await tx.$executeRaw(insertionOf(key, bars));
  return bars.reduce<Day | null>((first, { day }) => (first && first < day ? first : day), null);
}

/** Resolves to the first day that was added or changed. */
export async function upsertBars(
  tx: Db,
  key: number,
  bars: readonly DatedBar[],
): Promise<Day | null> {
  const [changed] = await tx.$queryRaw<{ first: Day | null }[]>`
    WITH changed AS (
      ${insertionOf(key, bars)}
      ON CONFLICT ("instrumentKey", date) DO UPDATE
      SET open = excluded.open, high = excluded.high, low = excluded.low,
        close = excluded.close, volume = excluded.volume
      WHERE old IS DISTINCT FROM excluded
      RETURNING date
    )
    SELECT to_char(min(date), 'YYYY-MM-DD') AS first FROM changed`;
  return changed?.first ?? null;
}

import { majorUnitOf } from "@/lib/domain/money/currency";
import { Decimal, ONE, type DecimalText } from "@/lib/domain/money/decimal";
import { crossRate } from "@/lib/domain/prices/cross-rate";
import type { RateLookup } from "@/lib/domain/prices/prices";
import { run } from "@/lib/server/1-runtime/database/database";
import { endOfDaySql, lastUntil, type Timed } from "./day-search";
import { revisionCache, type DatasetRevision } from "./revision-cache";

interface EuroRate extends Timed {
  perEuro: DecimalText;
}

const EURO_RATES = {
  name: "replay-euro-rates",
  text: `
    SELECT ${endOfDaySql("date")} AS "timeMs", "perEuro"::text
    FROM "DatasetRate" WHERE "datasetId" = $1 AND currency = $2 ORDER BY date`,
};

const euroRatesOf = revisionCache<readonly EuroRate[], [currency: string]>({
  maxRows: 300_000,
  rowsOf: (rates) => rates.length,
  load: (datasetId, currency) => run<EuroRate>(EURO_RATES, [datasetId, currency]),
});

/** The anchor is the euro, as in the ECB's files. */
export async function replayRates(
  dataset: DatasetRevision,
  currencies: readonly string[],
  nowMs: number,
): Promise<RateLookup> {
  const codes = [...new Set(currencies.map((currency) => majorUnitOf(currency).code))];
  const needed = codes.length > 1 ? codes.filter((code) => code !== "EUR") : [];
  const ratesByCode = new Map(
    await Promise.all(
      needed.map(async (code) => [code, await euroRatesOf(dataset, code)] as const),
    ),
  );
  return (from, to, atMs) => {
    const timeMs = Math.min(atMs, nowMs);
    return crossRate(from, to, timeMs, (code) => {
      if (code === "EUR") return { units: ONE, timeMs };
      const last = lastUntil(ratesByCode.get(code) ?? [], timeMs);
      return last && { units: new Decimal(last.perEuro), timeMs: last.timeMs };
    });
  };
}

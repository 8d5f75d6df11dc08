import { majorUnitOf } from "@/lib/domain/currency";
import { Decimal, type DecimalText } from "@/lib/domain/decimal";
import { roundRate } from "@/lib/domain/money";
import type { RateLookup } from "@/lib/domain/prices";
import { run } from "../../runtime/database";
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

/** Every rate is a quotient of two prices of the euro, rounded once. */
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
    const source = majorUnitOf(from);
    const target = majorUnitOf(to);
    const euroRate = (code: string): EuroRate | undefined =>
      code === "EUR" || source.code === target.code
        ? { perEuro: "1", timeMs }
        : lastUntil(ratesByCode.get(code) ?? [], timeMs);
    const fromRate = euroRate(source.code);
    const toRate = euroRate(target.code);
    if (!fromRate || !toRate) return null;
    const fromUnits = new Decimal(fromRate.perEuro).times(source.unitsPerMajor);
    const toUnits = new Decimal(toRate.perEuro).times(target.unitsPerMajor);
    const rate = roundRate(toUnits.div(fromUnits));
    // A rate that rounds to nothing would make shares free.
    if (rate.isZero()) return null;
    return { rate: rate.toString(), timeMs: Math.min(fromRate.timeMs, toRate.timeMs) };
  };
}

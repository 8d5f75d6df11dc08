import { majorUnitOf } from "@/lib/domain/money/currency";
import { Decimal, ONE, type DecimalText } from "@/lib/domain/money/decimal";
import { periodOf, type BarPeriod } from "@/lib/domain/prices/bar-period";
import { crossRate, isRateStale, type AnchorPrice } from "@/lib/domain/prices/cross-rate";
import type { RateLookup } from "@/lib/domain/prices/prices";
import { run } from "@/lib/server/1-runtime/database/database";
import { countUntil, endOfDaySql, type Timed } from "./day-search";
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

const RATES_TO_JUDGE = 6;

/** A rate is given the time of the game's period or of its own, whichever is longer. */
function priceAt(
  rates: readonly EuroRate[],
  atMs: number,
  period: BarPeriod,
): AnchorPrice | undefined {
  const count = countUntil(rates, atMs);
  const last = rates[count - 1];
  if (!last) return undefined;
  const ownPeriod = (): BarPeriod =>
    periodOf(rates.slice(Math.max(count - RATES_TO_JUDGE, 0), count).map(({ timeMs }) => timeMs));
  const ageMs = atMs - last.timeMs;
  const stale = isRateStale(ageMs, period) && isRateStale(ageMs, ownPeriod());
  return { units: new Decimal(last.perEuro), timeMs: last.timeMs, stale };
}

/** The anchor is the euro, as in the ECB's files. */
export async function replayRates(
  dataset: DatasetRevision,
  currencies: readonly string[],
  nowMs: number,
  period: BarPeriod,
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
      return priceAt(ratesByCode.get(code) ?? [], timeMs, period);
    });
  };
}

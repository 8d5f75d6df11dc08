import { ONE, type Decimal, type DecimalText } from "@/lib/domain/money/decimal";
import { roundRate } from "@/lib/domain/money/money";
import { DAY_MS, dayOf, startOfDay, type Day } from "@/lib/domain/time/time";
import { db } from "@/lib/server/1-runtime/database/database";
import { rateTickerOf } from "../../feed/provider";
import { changeDataset } from "../dataset-lock";
import { storeRates } from "../store-rates";
import { DownloadError } from "./download-items";
import { finishedSeries, type DownloadSpan } from "./finished-series";

/** So that the first day has a rate even if none was fixed on it. */
const LEAD_MS = 7 * DAY_MS;

async function storedRates(currency: string, span: DownloadSpan): Promise<Map<Day, DecimalText>> {
  const { datasetId, fromDay, toDay } = span;
  const rows = await db().datasetRate.findMany({
    where: { datasetId, currency, date: { gte: new Date(fromDay), lte: new Date(toDay) } },
  });
  return new Map(rows.map(({ date, perEuro }) => [dayOf(date.getTime()), perEuro.toFixed()]));
}

/** The provider quotes against the dollar, and a dataset keeps what a euro costs. */
async function euroRates(currency: string, span: DownloadSpan): Promise<[Day, Decimal][]> {
  if (currency === "USD") {
    const { bars } = await finishedSeries(rateTickerOf("EUR").ticker, span);
    return bars.map(({ startMs, close }) => [dayOf(startMs), ONE.times(close)]);
  }
  const dollarsPerEuro = await storedRates("USD", span);
  if (dollarsPerEuro.size === 0) return [];
  const { ticker, isDollarsPerUnit } = rateTickerOf(currency);
  const { bars } = await finishedSeries(ticker, span);
  return bars.flatMap(({ startMs, close }): [Day, Decimal][] => {
    const dollars = dollarsPerEuro.get(dayOf(startMs));
    const perDollar = isDollarsPerUnit ? ONE.div(close) : ONE.times(close);
    return dollars ? [[dayOf(startMs), perDollar.times(dollars)]] : [];
  });
}

/** Adds only days that the dataset lacks, so that imported ECB rates stay. */
export async function downloadRates(
  currency: string,
  asked: DownloadSpan,
): Promise<{ dayCount: number; currency: string }> {
  const span = { ...asked, fromDay: dayOf(startOfDay(asked.fromDay) - LEAD_MS) };
  const rates = await euroRates(currency, span);
  const stored = await storedRates(currency, span);
  if (rates.length === 0 && stored.size === 0) throw new DownloadError("NO_RATES");
  const days = rates
    .filter(([day, rate]) => !stored.has(day) && roundRate(rate).gt(0))
    .map(([day, rate], index) => ({
      day,
      line: index + 1,
      perEuro: new Map([[currency, roundRate(rate).toString()]]),
    }));
  if (days.length > 0) await changeDataset(span.datasetId, (dataset) => storeRates(dataset, days));
  return { dayCount: rates.length, currency };
}

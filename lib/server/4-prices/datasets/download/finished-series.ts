import { dayOf, HOUR_MS, startOfDay, type Day } from "@/lib/domain/time/time";
import { clock } from "@/lib/server/1-runtime/process/clock";
import type { ProviderSeries } from "../../feed/provider";
import { localDay } from "../../live/trading-hours";
import { askProvider } from "../../provider/ask-provider";

export interface DownloadSpan {
  datasetId: string;
  fromDay: Day;
  toDay: Day;
}

/** The time zones furthest east begin a day 14 hours before UTC does. */
const EARLIEST_DAY_START_MS = 14 * HOUR_MS;

/** Daily bars within the dates, without the exchange's today, which may be unfinished. */
export async function finishedSeries(
  ticker: string,
  { fromDay, toDay }: Omit<DownloadSpan, "datasetId">,
): Promise<ProviderSeries> {
  const fromMs = startOfDay(fromDay) - EARLIEST_DAY_START_MS;
  const series = await askProvider({ ticker, interval: "DAY", fromMs }, "background");
  // Swedish writes "2021-07-20".
  const today = localDay(clock.nowMs(), series.timeZone);
  const bars = series.bars.filter(({ startMs }) => {
    const day = dayOf(startMs);
    return day >= fromDay && day <= toDay && day < today;
  });
  return { ...series, bars };
}

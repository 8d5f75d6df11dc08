import type { PriceSource } from "@/lib/contract/feed-kind";
import { localeOf } from "@/lib/contract/language";
import { INSTRUMENT_TRAITS, type Instrument } from "@/lib/domain/prices/instrument";
import type { Translator } from "@/lib/server/1-runtime/answers/translator";
import type { ChartSeries } from "./chart-series";

export interface Chart extends ChartSeries {
  instrument: Pick<Instrument, "id" | "name" | "kind" | "currency">;
  source: PriceSource;
}

export interface ChartWords {
  /** For screen readers. */
  title: string;
  description: string;
  source: string;
  /** These three are empty where there is no bar, and `change` also where there is one. */
  period: string;
  price: string;
  change: string;
  hasFallen: boolean;
}

export function chartWords(chart: Chart, t: Translator): ChartWords {
  const { instrument, bars, intraday, averages } = chart;
  const locale = localeOf(t.language);
  const title = t("chart.title", { name: instrument.name, ticker: instrument.id });
  const source = t(`chart.source.${chart.source}`);
  const [first, last] = [bars[0], bars.at(-1)];
  if (!first || !last) {
    const description = `${t("chart.empty")}. ${source}.`;
    return { title, description, source, period: "", price: "", change: "", hasFallen: false };
  }

  const unit = INSTRUMENT_TRAITS[instrument.kind].inPoints ? "" : `\u00a0${instrument.currency}`;
  const priceText = (price: number): string => {
    const digits = price < 1 ? { maximumSignificantDigits: 4 } : { maximumFractionDigits: 2 };
    return price.toLocaleString(locale, { minimumFractionDigits: 2, ...digits }) + unit;
  };
  const dates = new Intl.DateTimeFormat(locale, { dateStyle: "medium", timeZone: "UTC" });
  const closes = bars.map(({ close }) => Number(close));
  const move = Number(last.close) / Number(first.close) - 1;
  const percent = {
    style: "percent",
    minimumFractionDigits: 2,
    signDisplay: "exceptZero",
  } as const;
  const price = priceText(Number(last.close));
  const sentences = [
    t("chart.summary", {
      start: dates.format(first.startMs),
      end: dates.format(last.startMs),
      first: priceText(Number(first.close)),
      last: price,
      low: priceText(Math.min(...closes)),
      high: priceText(Math.max(...closes)),
    }),
    ...averages.map(({ length }) => t("chart.average.long", { length })),
    `${source}.`,
  ];
  return {
    title,
    description: sentences.join(" "),
    source,
    period: dates.formatRange(first.startMs, last.startMs) + (intraday ? " (UTC)" : ""),
    price,
    change: bars.length > 1 ? move.toLocaleString(locale, percent).replace("-", "−") : "",
    hasFallen: move < 0,
  };
}

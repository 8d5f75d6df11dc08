"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Checkbox } from "@/components/ui/field";
import { Segmented } from "@/components/ui/segmented";
import { Term } from "@/components/ui/term";
import { AVERAGE_LENGTHS, type ChartRange } from "@/lib/domain/prices/chart-ranges";

export const CHART_DEFAULTS = { range: "", chart: "line", averages: "off" };
export type ChartSettings = typeof CHART_DEFAULTS;

const STYLES = ["line", "candles"];
/** As the drawing's lines, in the order of AVERAGE_LENGTHS. */
const AVERAGE_SWATCHES = ["border-warn", "border-dashed border-ink"];

interface ChartControlsProps {
  ranges: readonly ChartRange[];
  settings: ChartSettings;
  onChange: (changes: Partial<ChartSettings>) => void;
  rangesOnly: boolean;
}

export function ChartControls({
  ranges,
  settings,
  onChange,
  rangesOnly,
}: ChartControlsProps): ReactNode {
  const t = useTranslations("stock.chart");
  return (
    <div className="flex flex-wrap items-center gap-x-4 gap-y-2">
      <Segmented
        size="sm"
        className="mr-auto max-sm:w-full"
        label={t("range")}
        options={ranges.map(({ id }) => ({ value: id, label: t(`ranges.${id}`) }))}
        value={settings.range}
        onChange={(range) => onChange({ range })}
      />
      {!rangesOnly && (
        <div className="flex items-center justify-between gap-4 text-[13px] max-sm:w-full">
          <Checkbox
            label={t("averages")}
            checked={settings.averages === "on"}
            onChange={({ target }) => onChange({ averages: target.checked ? "on" : "off" })}
          />
          <Segmented
            size="sm"
            label={t("style")}
            options={STYLES.map((value) => ({ value, label: t(value) }))}
            value={settings.chart === "candles" ? "candles" : "line"}
            onChange={(chart) => onChange({ chart })}
          />
        </div>
      )}
    </div>
  );
}

/** Names and explains what is drawn. */
export function ChartKey(props: {
  candles: boolean;
  averages: boolean;
  volume: boolean;
}): ReactNode {
  const t = useTranslations("stock.chart");
  return (
    <>
      {props.candles && <Term name="candle" />}
      {props.volume && <Term name="volume" />}
      {props.averages &&
        AVERAGE_LENGTHS.map((length, index) => (
          <span key={length} className="flex items-center gap-1.5">
            <span aria-hidden className={`w-4 border-t-2 ${AVERAGE_SWATCHES[index] ?? ""}`} />
            <Term name="movingAverage">{t("average", { length })}</Term>
          </span>
        ))}
    </>
  );
}

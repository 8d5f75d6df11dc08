"use client";

import { ChartLine } from "lucide-react";
import { useTranslations } from "next-intl";
import { useMemo, useState, type ComponentProps, type ReactNode } from "react";
import { EmptyState } from "@/components/ui/empty-state";
import { lazyPart } from "@/components/ui/lazy-part";
import { QueryState } from "@/components/ui/query-state";
import { Skeleton } from "@/components/ui/skeleton";
import { useFormat } from "@/lib/client/browser/format";
import { useUrlState } from "@/lib/client/browser/use-url-state";
import { runsOnWallClock, timePasses } from "@/lib/client/games/game-phase";
import { useHistory } from "@/lib/client/market/market-queries";
import { useLive } from "@/lib/client/stream/live-quotes";
import type { GameResource } from "@/lib/contract/games";
import type { IndexResource } from "@/lib/contract/market";
import type { TransactionResource } from "@/lib/contract/transactions";
import { chosenRange, rangesFor, spanOf } from "@/lib/domain/prices/chart-ranges";
import { CHART_DEFAULTS, ChartControls, ChartKey } from "./chart-controls";
import { ChartCredit } from "./chart-credit";
import { chartPoints, tradeMarks, type ChartPoint } from "./chart-points";
import { BarReadout, BarTable } from "./chart-readout";
import type { PriceLevel } from "./price-levels";
import type { TimeAxis } from "./time-axis";
import { useSteadyStart } from "./use-steady-start";

const NO_LEVELS: readonly PriceLevel[] = [];
const LOADING = <Skeleton className="size-full" />;
const ChartCanvas = lazyPart(async () => (await import("./chart-canvas")).ChartCanvas, LOADING);

type PlotProps = Omit<ComponentProps<typeof ChartCanvas>, "onPoint"> & { name: string };

function Plot({ name, ...canvas }: PlotProps): ReactNode {
  const t = useTranslations("stock.chart");
  const format = useFormat();
  const [pointed, setPointed] = useState<ChartPoint>();
  const first = canvas.points[0]?.bar;
  const last = canvas.points.at(-1)?.bar;
  if (!first || !last)
    return <EmptyState icon={ChartLine} title={t("emptyTitle")} text={t("emptyText")} />;
  const summary = t("summary", {
    name,
    start: format.moment(first.date),
    first: format.price(first.close),
    end: format.moment(last.date),
    last: format.price(last.close),
  });
  const levels = canvas.levels.map(
    ({ name, price }) => `${t(`levels.${name}`)} ${format.price(String(price))}`,
  );
  const lines = levels.length > 0 ? ` ${t("levelSummary", { levels: levels.join("; ") })}` : "";
  return (
    <div role="img" aria-label={summary + lines} className="relative size-full">
      {pointed && <BarReadout bar={pointed.bar} />}
      <ChartCanvas {...canvas} onPoint={setPointed} />
    </div>
  );
}

interface PriceChartProps {
  game: GameResource;
  instrument: IndexResource;
  /** Marked on the chart. */
  trades?: readonly TransactionResource[];
  levels?: readonly PriceLevel[];
  rangesOnly?: boolean;
  /** Drawn under the time axis. */
  lane?: (axis: TimeAxis) => ReactNode;
}

export function PriceChart({
  game,
  instrument,
  trades,
  levels = NO_LEVELS,
  rangesOnly = false,
  lane,
}: PriceChartProps): ReactNode {
  const t = useTranslations("stock.chart");
  const [settings, setSettings] = useUrlState(CHART_DEFAULTS);
  const [showsTable, setShowsTable] = useState(false);
  const [axis, setAxis] = useState<TimeAxis>();
  const range = chosenRange(game.intervals, settings.range);
  const { fromMs, fetchFrom } = spanOf(range, game.clock.date);
  const span = { i: range.interval, fd: useSteadyStart(range, fetchFrom) };
  const history = useHistory(instrument, span, runsOnWallClock(game));
  const live = useLive(instrument);

  const bars = history.data?.content;
  const points = useMemo(() => chartPoints(bars ?? [], fromMs), [bars, fromMs]);
  const marks = useMemo(() => {
    // A plan buys at the close of every payday, which would put a mark on each bar.
    const notable = trades?.filter(
      ({ type, fillRule }) => type !== "BUY" || fillRule !== "BAR_CLOSE",
    );
    return tradeMarks(points, notable ?? []);
  }, [points, trades]);
  const drawn = { candles: settings.chart === "candles", averages: settings.averages === "on" };
  const isLive = timePasses(game) && !live.stale && !history.isPlaceholderData;

  return (
    <div className="flex flex-col gap-3">
      <ChartControls
        ranges={rangesFor(game.intervals)}
        settings={{ ...settings, range: range.id }}
        onChange={setSettings}
        rangesOnly={rangesOnly}
      />
      <div className="grid h-64 items-center sm:h-88" aria-busy={history.isPlaceholderData}>
        <QueryState query={history} loading={LOADING}>
          {() => (
            <Plot
              {...drawn}
              name={instrument.name}
              points={points}
              marks={marks}
              levels={levels}
              livePrice={isLive ? live.dailyLatestValue : undefined}
              onAxis={lane && setAxis}
              viewKey={`${range.id} ${fetchFrom} ${String(history.isPlaceholderData)}`}
            />
          )}
        </QueryState>
      </div>
      {axis && points.length > 0 && lane?.(axis)}
      <div className="flex flex-wrap items-center gap-x-4 gap-y-1 text-xs text-muted">
        <ChartKey {...drawn} volume={points.some(({ bar }) => Number(bar.volume) > 0)} />
        <button
          type="button"
          aria-expanded={showsTable}
          className="link py-1"
          onClick={() => setShowsTable(!showsTable)}
        >
          {t("asTable")}
        </button>
        <ChartCredit />
      </div>
      {showsTable && history.data && points.length > 0 && <BarTable points={points} />}
    </div>
  );
}

"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ChartCredit } from "@/components/chart/chart-credit";
import { useSteadyStart } from "@/components/chart/use-steady-start";
import { Card } from "@/components/ui/card";
import { Change } from "@/components/ui/change";
import { EmptyState } from "@/components/ui/empty-state";
import { lazyPart } from "@/components/ui/lazy-part";
import { ErrorState } from "@/components/ui/query-state";
import { Segmented } from "@/components/ui/segmented";
import { Skeleton } from "@/components/ui/skeleton";
import { SIGNED, useFormat } from "@/lib/client/browser/format";
import { useUrlState } from "@/lib/client/browser/use-url-state";
import { runsOnWallClock } from "@/lib/client/games/game-phase";
import { useEachHistory } from "@/lib/client/market/research-queries";
import type { GameResource } from "@/lib/contract/games";
import { rangesFor, spanOf, usualRange } from "@/lib/domain/prices/chart-ranges";
import { rebase } from "@/lib/domain/research/rebase";
import { DAY_MS, dayOf } from "@/lib/domain/time/time";
import { LineSample } from "./line-looks";

const LOADING = <Skeleton className="size-full" />;
const Canvas = lazyPart(
  async () => (await import("./comparison-canvas")).ComparisonCanvas,
  LOADING,
);

export function ComparisonChart(props: { game: GameResource; tickers: string[] }): ReactNode {
  const { game, tickers } = props;
  const t = useTranslations("research.compare");
  const words = useTranslations("stock.chart");
  const format = useFormat();
  const [settings, setSettings] = useUrlState({ range: "" });
  // Exchanges keep different hours, so only whole days can be set side by side.
  const ranges = rangesFor(game.intervals).filter(({ barMs }) => barMs >= DAY_MS);
  const range = ranges.find(({ id }) => id === settings.range) ?? usualRange(game.intervals);
  const from = dayOf(spanOf(range, game.clock.date).fromMs);
  const span = { i: range.interval, fd: useSteadyStart(range, from) };
  const histories = useEachHistory(tickers, span, runsOnWallClock(game));
  const failed = histories.find(({ data, isError }) => isError && !data);
  const isLoaded = histories.every(({ data }) => data);
  const rebased = rebase(
    histories.map(({ data }) => data?.content ?? []),
    from,
  );
  const lines = tickers.map((ticker, at) => ({ ticker, points: rebased[at] ?? [] }));
  const start = isLoaded ? rebased.find((points) => points.length > 0)?.[0]?.date : undefined;

  const plot = (): ReactNode => {
    if (failed) return <ErrorState error={failed.error} onRetry={() => void failed.refetch()} />;
    if (!isLoaded) return LOADING;
    if (!start) return <EmptyState title={words("emptyTitle")} text={words("emptyText")} />;
    const changes = lines.flatMap(({ ticker, points }) => {
      const last = points.at(-1);
      return last ? `${ticker} ${format.percent(last.percent.toFixed(2), SIGNED)}` : [];
    });
    const summary = `${t("chartText", { date: format.moment(start) })} ${changes.join("; ")}`;
    return (
      <div role="img" aria-label={summary} className="size-full">
        <Canvas lines={lines} />
      </div>
    );
  };
  return (
    <Card
      title={t("chart")}
      description={start && t("chartText", { date: format.moment(start) })}
      action={
        <Segmented
          size="sm"
          label={words("range")}
          options={ranges.map(({ id }) => ({ value: id, label: words(`ranges.${id}`) }))}
          value={range.id}
          onChange={(id) => setSettings({ range: id })}
        />
      }
    >
      <div className="relative grid h-64 items-center sm:h-80">{plot()}</div>
      <div className="mt-3 flex flex-wrap items-center gap-x-4 gap-y-1 text-xs text-muted">
        <ul className="flex flex-wrap gap-x-4 gap-y-1 text-[13px] text-ink">
          {lines.map(({ ticker, points }, place) => (
            <li key={ticker} className="flex items-center gap-1.5">
              <LineSample place={place} /> {ticker}{" "}
              {start && <Change percent={points.at(-1)?.percent.toFixed(2)} />}
            </li>
          ))}
        </ul>
        <ChartCredit />
      </div>
    </Card>
  );
}

"use client";

import clsx from "clsx";
import { useTranslations } from "next-intl";
import { useCallback, useState, type CSSProperties, type ReactNode } from "react";
import { GameLink } from "@/components/frame/game-link";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { Field, Select } from "@/components/ui/field";
import { QueryState } from "@/components/ui/query-state";
import { Skeleton } from "@/components/ui/skeleton";
import { SIGNED, useFormat } from "@/lib/client/browser/format";
import { useUrlState } from "@/lib/client/browser/use-url-state";
import { runsOnWallClock } from "@/lib/client/games/game-phase";
import { useMarketMap } from "@/lib/client/market/research-queries";
import { stockPath } from "@/lib/client/market/page-paths";
import type { GameResource } from "@/lib/contract/games";
import type { MapTile } from "@/lib/contract/market-map";
import type { BarPeriod } from "@/lib/domain/prices/bar-period";
import { MARKETS } from "@/lib/domain/prices/instrument";
import { figureText } from "./figure";
import { isSized, layOutMap } from "./map-layout";
import type { Box } from "./treemap";

/** The move in percent that gets the deepest colour. */
const FULL_MOVE: Record<BarPeriod, number> = { DAY: 3, WEEK: 6, MONTH: 12 };
/** In percent. Any deeper, and the text on a tile would lose its contrast in the dark theme. */
const DEEPEST_TINT = 46;
const KEY_STEPS = [-1, -0.5, 0, 0.5, 1];
const ONE_PLACE = { ...SIGNED, minimumFractionDigits: 1, maximumFractionDigits: 1 };

function tintOf(percent: number, period: BarPeriod): CSSProperties {
  const depth = Math.min(Math.abs(percent) / FULL_MOVE[period], 1) * DEEPEST_TINT;
  const colour = percent < 0 ? "var(--color-loss)" : "var(--color-gain)";
  return { background: `color-mix(in srgb, ${colour} ${depth.toFixed(0)}%, var(--color-subtle))` };
}

function Tile({ tile, box, period }: { tile: MapTile; box: Box; period: BarPeriod }): ReactNode {
  const format = useFormat();
  const { id, name, marketCap, currency, dailyLatestChangePercent: percent } = tile;
  const move = format.percent(percent, ONE_PLACE);
  const size = marketCap && figureText(format, "marketCap", marketCap, currency);
  const label = [`${id} ${move}`, name, size].filter(Boolean).join(", ");
  const hasRoom = box.width >= 96 && box.height >= 64;
  return (
    <li className="absolute p-px" style={box}>
      <GameLink
        href={stockPath(id)}
        aria-label={label}
        title={label}
        style={tintOf(Number(percent), period)}
        className={clsx(
          "flex size-full flex-col justify-center overflow-hidden rounded px-0.5 text-center leading-tight -outline-offset-2 hover:outline-2 hover:outline-ink",
          hasRoom ? "text-[13px]" : "text-[11px]",
        )}
      >
        <span className="truncate font-semibold">{id}</span>{" "}
        <span className="truncate tabular-nums">{move}</span>{" "}
        {hasRoom && <span className="truncate px-1 text-[11px]">{name}</span>}
      </GameLink>
    </li>
  );
}

function Tiles({ tiles, period }: { tiles: MapTile[]; period: BarPeriod }): ReactNode {
  const t = useTranslations();
  const [width, setWidth] = useState(0);
  const measure = useCallback((element: HTMLDivElement) => {
    const observer = new ResizeObserver(() => setWidth(element.clientWidth));
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  const { groups, height } = layOutMap(width > 0 ? tiles : [], width);
  return (
    <div ref={measure} className="relative" style={{ height }}>
      {groups.map(({ industryId, box, tiles: placed }) => {
        const title = t(
          industryId
            ? `markets.industry.${industryId}`
            : `research.map.${groups.length > 1 ? "others" : "companies"}`,
        );
        return (
          <div key={industryId} className="absolute" style={box}>
            <h3 title={title} className="truncate px-0.5 text-xs leading-6 font-medium text-muted">
              {title}
            </h3>
            <ul aria-label={title}>
              {placed.map((one) => (
                <Tile key={one.tile.id} {...one} period={period} />
              ))}
            </ul>
          </div>
        );
      })}
    </div>
  );
}

function ColourKey({ period }: { period: BarPeriod }): ReactNode {
  const format = useFormat();
  return (
    <div aria-hidden className="flex gap-0.5 text-[11px] tabular-nums">
      {KEY_STEPS.map((step) => step * FULL_MOVE[period]).map((percent) => (
        <span key={percent} className="rounded px-1.5 py-1" style={tintOf(percent, period)}>
          {format.percent(String(percent), {
            ...SIGNED,
            minimumFractionDigits: 0,
            maximumFractionDigits: 1,
          })}
        </span>
      ))}
    </div>
  );
}

export function MarketMap({ game }: { game: GameResource }): ReactNode {
  const t = useTranslations("research.map");
  const words = useTranslations("markets");
  const [{ market }, setState] = useUrlState({ market: "" });
  const query = useMarketMap(runsOnWallClock(game));
  const { period } = game;
  const all = query.data?.content ?? [];
  const regions = MARKETS.filter((id) => all.some(({ marketId }) => marketId === id));
  const region = regions.find((id) => id === market);
  const tiles = all.filter(({ marketId }) => marketId === (region ?? marketId));
  const up = tiles.filter((tile) => Number(tile.dailyLatestChangePercent) > 0).length;
  const down = tiles.filter((tile) => Number(tile.dailyLatestChangePercent) < 0).length;
  return (
    <Card
      title={t("title")}
      description={tiles.length > 0 && t("summary", { up, down, period })}
      action={
        regions.length > 1 && (
          <Field hideLabel label={words("filters.market")}>
            <Select
              value={region ?? ""}
              onChange={({ target }) => setState({ market: target.value })}
            >
              <option value="">{words("all.market")}</option>
              {regions.map((id) => (
                <option key={id} value={id}>
                  {words(`market.${id}`)}
                </option>
              ))}
            </Select>
          </Field>
        )
      }
    >
      <QueryState query={query} loading={<Skeleton className="h-96" />}>
        {({ companyCount }) =>
          tiles.length === 0 ? (
            <EmptyState title={t("emptyTitle")} text={t("emptyText")} />
          ) : (
            <>
              <Tiles tiles={tiles} period={period} />
              <div className="mt-3 flex flex-wrap items-center justify-between gap-x-4 gap-y-2">
                <p className="text-xs text-muted">
                  {t(isSized(tiles) ? "bySize" : "allAlike")}{" "}
                  {companyCount > all.length &&
                    t("partial", { shown: all.length, all: companyCount })}
                </p>
                <ColourKey period={period} />
              </div>
            </>
          )
        }
      </QueryState>
    </Card>
  );
}

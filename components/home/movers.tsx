"use client";

import { TrendingDown, TrendingUp } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { GameLink } from "@/components/frame/game-link";
import { useInstrumentColumns } from "@/components/markets/instrument-cells";
import { Card } from "@/components/ui/card";
import { DataTable } from "@/components/ui/data-table";
import { downloadOf } from "@/components/ui/download-link";
import { EmptyState } from "@/components/ui/empty-state";
import { QueryState } from "@/components/ui/query-state";
import { runsOnWallClock } from "@/lib/client/games/game-phase";
import { useStocks } from "@/lib/client/market/market-queries";
import type { GameResource } from "@/lib/contract/games";
import { SECOND_MS } from "@/lib/domain/time/time";

const SIDES = {
  risers: { sign: 1, sort: "dailyLatestChangePercent,desc", icon: TrendingUp },
  fallers: { sign: -1, sort: "dailyLatestChangePercent,asc", icon: TrendingDown },
};
const COUNT = 5;
const RERANK_MS = 30 * SECOND_MS;

export function Movers({
  game,
  side,
}: {
  game: GameResource;
  side: keyof typeof SIDES;
}): ReactNode {
  const t = useTranslations("home");
  const { name, price, percent } = useInstrumentColumns();
  const { sign, sort, icon } = SIDES[side];
  const { period } = game;
  const query = useStocks({ sort, ended: false, size: COUNT }, runsOnWallClock(game) && RERANK_MS);
  return (
    <Card
      flush
      title={t(`${side}.title`)}
      action={
        <GameLink href={`/markets?sort=${sort}`} className="link">
          {t("seeAll")}
        </GameLink>
      }
    >
      <QueryState query={query}>
        {({ content, links }) => {
          const rows = content.filter((row) => Math.sign(Number(row.dailyLatestChange)) === sign);
          if (rows.length === 0)
            return (
              <EmptyState
                icon={icon}
                title={t(`${side}.none`, { period })}
                text={t("noMoversText")}
              />
            );
          return (
            <DataTable
              label={t(`${side}.title`)}
              columns={[name, price, percent]}
              rows={rows}
              download={downloadOf({ links })}
              rowKey={({ id }) => id}
            />
          );
        }}
      </QueryState>
    </Card>
  );
}

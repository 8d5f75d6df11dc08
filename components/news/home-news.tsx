"use client";

import { Newspaper } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { GameLink } from "@/components/frame/game-link";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { QueryState } from "@/components/ui/query-state";
import { useNews } from "@/lib/client/market/news-queries";
import { usePortfolio } from "@/lib/client/trading/portfolio-queries";
import type { GameResource } from "@/lib/contract/games";
import { MAX_NEWS_TICKERS } from "@/lib/contract/news";
import { HeadlineList } from "./headline-list";

const COUNT = 4;

function LatestNews(): ReactNode {
  const t = useTranslations("news");
  return (
    <Card
      flush
      title={t("latest")}
      action={
        <GameLink href="/economy" className="link">
          {t("all")}
        </GameLink>
      }
    >
      <QueryState query={useNews({ size: COUNT })}>
        {({ content }) =>
          content.length > 0 ? (
            <HeadlineList items={content} />
          ) : (
            <EmptyState icon={Newspaper} title={t("none")} text={t("noneText")} />
          )
        }
      </QueryState>
    </Card>
  );
}

/** Funds make no news, so a player who holds nothing else gets no card. */
function OwnNews({ tickers }: { tickers: string[] }): ReactNode {
  const t = useTranslations("news");
  const query = useNews({ ticker: tickers.join(","), size: COUNT });
  if (query.data?.content.length === 0) return null;
  return (
    <Card flush title={t("own")}>
      <QueryState query={query}>{({ content }) => <HeadlineList items={content} />}</QueryState>
    </Card>
  );
}

export function HomeNews({ game }: { game: GameResource }): ReactNode {
  const positions = usePortfolio(game).data?.positions ?? [];
  const held = positions.flatMap(({ ticker, option, bond }) =>
    bond ? [] : (option?.underlying ?? ticker),
  );
  // Sorted, or the address would change whenever two holdings swap places.
  const tickers = [...new Set(held)].sort().slice(0, MAX_NEWS_TICKERS);
  return (
    <div className="grid gap-4 md:auto-cols-fr md:grid-flow-col">
      {tickers.length > 0 && <OwnNews tickers={tickers} />}
      <LatestNews />
    </div>
  );
}

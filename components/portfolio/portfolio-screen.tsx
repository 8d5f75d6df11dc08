"use client";

import { UserRoundX } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { GameLink } from "@/components/frame/game-link";
import { InGame } from "@/components/frame/in-game";
import { MembersOnly } from "@/components/frame/sign-in-prompt";
import { buttonClass, ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { PageHeader } from "@/components/ui/page-header";
import { QueryState } from "@/components/ui/query-state";
import { useFormat } from "@/lib/client/format";
import { usePortfolio } from "@/lib/client/portfolio-queries";
import type { GameResource } from "@/lib/contract/games";
import { History } from "./history";
import { Holdings } from "./holdings";
import { PortfolioSummary } from "./portfolio-summary";

function PortfolioInGame({ game }: { game: GameResource }): ReactNode {
  const t = useTranslations();
  const format = useFormat();
  const query = usePortfolio(game);
  if (!game.portfolioId) {
    return (
      <EmptyState
        page
        icon={UserRoundX}
        title={t("ticket.notPlayerTitle")}
        text={t("ticket.notPlayerText")}
      >
        <ButtonLink href="/games">{t("frame.moreGames")}</ButtonLink>
      </EmptyState>
    );
  }
  return (
    <QueryState query={query}>
      {(portfolio) => (
        <>
          <PageHeader
            title={t("portfolio.title")}
            description={t("portfolio.started", {
              cash: format.money(portfolio.startingCash, portfolio.currency),
              date: format.moment(portfolio.openDate),
            })}
          >
            {portfolio.positions.length > 0 && (
              <GameLink href="/markets" className={buttonClass({})}>
                {t("portfolio.findStock")}
              </GameLink>
            )}
          </PageHeader>
          <Card title={t("portfolio.summary")}>
            <PortfolioSummary portfolio={portfolio} />
          </Card>
          <Holdings portfolio={portfolio} />
          <History portfolioId={portfolio.id} allowShort={game.allowShort} />
        </>
      )}
    </QueryState>
  );
}

export function PortfolioScreen(): ReactNode {
  return (
    <MembersOnly>{() => <InGame>{(game) => <PortfolioInGame game={game} />}</InGame>}</MembersOnly>
  );
}

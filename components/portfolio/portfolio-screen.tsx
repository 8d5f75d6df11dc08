"use client";

import { UserRoundX } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ExpiryNotice } from "@/components/contracts/lazy-expiry-notice";
import { GameLink } from "@/components/frame/game-link";
import { InGame } from "@/components/frame/in-game";
import { MembersOnly } from "@/components/frame/sign-in-prompt";
import { BorrowingCard } from "@/components/margin/borrowing-card";
import { NoTeam } from "@/components/lineup/lazy-no-team";
import { MarginNotice } from "@/components/margin/margin-notice";
import { OpenOrders } from "@/components/orders/open-orders";
import { CorrelationsCard } from "@/components/performance/correlations-card";
import { Breakdowns, PerformanceCard } from "@/components/performance/performance-cards";
import { buttonClass, ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { Notice } from "@/components/ui/notice";
import { PageHeader } from "@/components/ui/page-header";
import { QueryState } from "@/components/ui/query-state";
import { hasLink, mayOrder } from "@/lib/client/api/links";
import { useFormat } from "@/lib/client/browser/format";
import { useGameMoment } from "@/lib/client/games/use-game-moment";
import { useUrlState } from "@/lib/client/browser/use-url-state";
import { debriefPath } from "@/lib/client/market/page-paths";
import { useOpenOrders } from "@/lib/client/trading/order-queries";
import { usePortfolio } from "@/lib/client/trading/portfolio-queries";
import type { GameResource } from "@/lib/contract/games";
import type { PortfolioResource } from "@/lib/contract/portfolios";
import { Holdings } from "./holdings";
import { PortfolioSummary } from "./portfolio-summary";
import { Records } from "./records";
import { PortfolioPicker, ResetButton } from "./resets";

interface PortfolioDetailsProps {
  game: GameResource;
  portfolio: PortfolioResource;
  onPick: (id: string) => void;
}

function PortfolioDetails({ game, portfolio, onPick }: PortfolioDetailsProps): ReactNode {
  const t = useTranslations("portfolio");
  const tBoard = useTranslations("leaderboard");
  const format = useFormat();
  const momentText = useGameMoment();
  const { startingCash, currency, openDate, closeDate, resetCount, positions } = portfolio;
  const orders = useOpenOrders(portfolio.id);
  const started = t("started", {
    cash: format.money(startingCash, currency),
    date: momentText(openDate),
  });
  return (
    <>
      <PageHeader
        title={t("title")}
        description={
          resetCount > 0 ? `${started} · ${t("reset.count", { count: resetCount })}` : started
        }
      >
        {(resetCount > 0 || closeDate) && <PortfolioPicker shown={portfolio} onPick={onPick} />}
        <GameLink href={debriefPath(portfolio.id)} className={buttonClass({})}>
          {t("debrief")}
        </GameLink>
        {hasLink(game, "leaderboard") && (
          <GameLink href={`/games/${game.id}`} className={buttonClass({})}>
            {tBoard("title")}
          </GameLink>
        )}
        {hasLink(portfolio, "reset") && <ResetButton portfolio={portfolio} />}
        {positions.length > 0 && mayOrder(portfolio) && (
          <GameLink href="/markets" className={buttonClass({})}>
            {t("findStock")}
          </GameLink>
        )}
      </PageHeader>
      <Notice>{closeDate && t("reset.closed", { date: format.moment(closeDate) })}</Notice>
      <MarginNotice portfolio={portfolio} />
      {game.allowOptions && <ExpiryNotice game={game} portfolio={portfolio} />}
      <Card title={t("summary")}>
        <PortfolioSummary portfolio={portfolio} />
      </Card>
      <BorrowingCard game={game} portfolio={portfolio} />
      {!portfolio.margin?.bust && <Holdings portfolio={portfolio} />}
      <OpenOrders orders={orders} />
      <PerformanceCard portfolio={portfolio} />
      <Breakdowns portfolio={portfolio} />
      <CorrelationsCard portfolio={portfolio} />
      <Records portfolio={portfolio} />
    </>
  );
}

function PortfolioInGame({ game }: { game: GameResource }): ReactNode {
  const t = useTranslations();
  const [state, setState] = useUrlState({ portfolio: "", page: "0" });
  const query = usePortfolio({ ...game, portfolioId: state.portfolio || game.portfolioId });
  if (game.plays && !game.portfolioId) return <NoTeam page game={game} />;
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
  const pick = (id: string): void => setState({ portfolio: id });
  return (
    <QueryState query={query}>
      {(portfolio) => <PortfolioDetails game={game} portfolio={portfolio} onPick={pick} />}
    </QueryState>
  );
}

export function PortfolioScreen(): ReactNode {
  return (
    <MembersOnly>{() => <InGame>{(game) => <PortfolioInGame game={game} />}</InGame>}</MembersOnly>
  );
}

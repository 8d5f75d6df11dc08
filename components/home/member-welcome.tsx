"use client";

import { ArrowRight } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ExpiryNotice } from "@/components/contracts/lazy-expiry-notice";
import { GameLink } from "@/components/frame/game-link";
import { NoTeam } from "@/components/lineup/lazy-no-team";
import { OwnTeamCard } from "@/components/lineup/lazy-own-team";
import { MarginNotice } from "@/components/margin/margin-notice";
import { PortfolioSummary } from "@/components/portfolio/portfolio-summary";
import { placeOfOffer } from "@/components/practice/place-of-offer";
import { PractiseButtons } from "@/components/practice/practise-button";
import { buttonClass } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import { PageHeader } from "@/components/ui/page-header";
import { QueryState } from "@/components/ui/query-state";
import { Skeleton } from "@/components/ui/skeleton";
import { hasLink, mayOrder } from "@/lib/client/api/links";
import { useFormat } from "@/lib/client/browser/format";
import { usePortfolio } from "@/lib/client/trading/portfolio-queries";
import type { GameResource } from "@/lib/contract/games";
import type { UserResource } from "@/lib/contract/users";
import { Steps } from "./steps";

function FirstTrade({ game }: { game: GameResource }): ReactNode {
  const t = useTranslations("home");
  return (
    <div className="mt-4 flex gap-x-8 gap-y-4 border-t pt-4 max-lg:flex-col lg:items-center">
      <Steps
        names={[hasLink(game, "news") ? "research" : "pick", "buy", "follow"]}
        className="grid flex-1 gap-4 md:grid-cols-3"
      />
      <GameLink href="/markets" className={buttonClass({ variant: "primary" })}>
        {t("firstTrade")} <ArrowRight aria-hidden />
      </GameLink>
    </div>
  );
}

export function MemberWelcome({
  user,
  game,
}: {
  user: UserResource;
  game: GameResource;
}): ReactNode {
  const t = useTranslations();
  const format = useFormat();
  const query = usePortfolio(game);
  return (
    <>
      <PageHeader title={t("home.hello", { name: user.fullName ?? user.id })}>
        {placeOfOffer(game) === "head" && <PractiseButtons />}
      </PageHeader>
      {game.practice && game.endDate && game.clock.date === game.startDate && (
        <Notice>{t("practice.how", { date: format.moment(game.endDate) })}</Notice>
      )}
      {game.plays && !game.portfolioId && (
        <Card>
          <NoTeam game={game} />
        </Card>
      )}
      {game.teamFormation === "PLAYERS" && game.teamId && (
        <OwnTeamCard atFirst game={game} teamId={game.teamId} />
      )}
      {!game.plays && (
        <Notice>
          {t("home.notPlaying")}{" "}
          <GameLink href="/games" className="link">
            {t(user.pupil ? "frame.joinGame" : "frame.moreGames")}
          </GameLink>
        </Notice>
      )}
      {query.data && <MarginNotice portfolio={query.data} />}
      {query.data && game.allowOptions && <ExpiryNotice game={game} portfolio={query.data} />}
      {game.portfolioId && (
        <Card
          title={t("home.portfolio")}
          action={
            <GameLink href="/portfolio" className="link">
              {t("ticket.toPortfolio")}
            </GameLink>
          }
        >
          <QueryState query={query} loading={<Skeleton className="h-49 sm:h-31 lg:h-15" />}>
            {(portfolio) => (
              <>
                <PortfolioSummary portfolio={portfolio} />
                {mayOrder(portfolio) &&
                  portfolio.positions.length === 0 &&
                  portfolio.cash === portfolio.startingCash &&
                  Number(portfolio.reservedCash) === 0 && <FirstTrade game={game} />}
              </>
            )}
          </QueryState>
        </Card>
      )}
    </>
  );
}

"use client";

import { ArrowRight } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { GameLink } from "@/components/frame/game-link";
import { PracticeCard } from "@/components/practice/practice-card";
import { buttonClass } from "@/components/ui/button";
import { QueryState } from "@/components/ui/query-state";
import { useLife } from "@/lib/client/life/life-queries";
import { debriefPath } from "@/lib/client/market/page-paths";
import { usePortfolio } from "@/lib/client/trading/portfolio-queries";
import type { GameResource } from "@/lib/contract/games";
import { LifeHeader } from "./life-header";
import { LifeNews } from "./life-news";
import type { LifeView } from "./life-view";
import { PauseQuestion } from "./pause-question";
import { PlanCard } from "./plan-card";
import { Race } from "./race";
import { WealthCard } from "./wealth-card";

function Parts(view: LifeView): ReactNode {
  const t = useTranslations("life");
  const { game, portfolio } = view;
  return (
    <>
      <LifeHeader {...view} />
      <PauseQuestion game={game} />
      {game.clock.ended && (
        <GameLink href={debriefPath(portfolio.id)} className={buttonClass({ variant: "primary" })}>
          {t("toDebrief")} <ArrowRight aria-hidden />
        </GameLink>
      )}
      <div className="grid grid-cols-1 items-start gap-3 md:grid-cols-2 lg:grid-cols-[3fr_2fr] lg:gap-4">
        <div className="flex min-w-0 flex-col gap-3 lg:gap-4">
          <WealthCard {...view} />
          {!game.clock.ended && <LifeNews {...view} />}
          <Race {...view} />
        </div>
        <PlanCard key={portfolio.id} {...view} />
      </div>
      {game.clock.ended && !game.practice && <PracticeCard />}
    </>
  );
}

/** The home page of a player in a game with an income. They need no other. */
export function LifeScreen(props: { game: GameResource; portfolioId: string }): ReactNode {
  const { game, portfolioId } = props;
  const [portfolioQuery, lifeQuery] = [usePortfolio(game), useLife(portfolioId)];
  return (
    <QueryState query={portfolioQuery}>
      {(portfolio) => (
        <QueryState query={lifeQuery}>
          {(life) => <Parts game={game} portfolio={portfolio} life={life} />}
        </QueryState>
      )}
    </QueryState>
  );
}

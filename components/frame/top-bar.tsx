"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { AlertBell } from "@/components/watchlist/alert-bell";
import { useSession } from "@/lib/client/account/session";
import { useSignUpOpen } from "@/lib/client/account/use-sign-up-open";
import { useFormat } from "@/lib/client/browser/format";
import type { Theme } from "@/lib/client/browser/preferences";
import { useGameId } from "@/lib/client/games/current-game";
import { useGame } from "@/lib/client/games/game-queries";
import { usePortfolio } from "@/lib/client/trading/portfolio-queries";
import type { GameResource } from "@/lib/contract/games";
import { GameLink } from "./game-link";
import { Navigation } from "./navigation";
import { OutageBanner } from "./outage-banner";
import { SearchButton } from "./search-button";
import { useAuthPaths } from "./sign-in-prompt";
import { UserMenu, VisitorMenu } from "./user-menu";

function Equity({ game }: { game: GameResource }): ReactNode {
  const t = useTranslations("glossary.equity");
  const format = useFormat();
  const portfolio = usePortfolio(game).data;
  if (!portfolio) return null;
  return (
    <GameLink
      href="/portfolio"
      className="rounded-lg px-2 py-1 text-right leading-4 hover:bg-subtle"
    >
      <span className="block text-[11px] text-muted">{t("term")}</span>{" "}
      <span className="font-semibold tabular-nums">
        {format.money(portfolio.equity, portfolio.currency)}
      </span>
    </GameLink>
  );
}

export function TopBar({ theme }: { theme: Theme }): ReactNode {
  const t = useTranslations("frame");
  const { user } = useSession();
  const game = useGame(useGameId()).data;
  const { signIn, signUp } = useAuthPaths();
  const signUpOpen = useSignUpOpen();
  return (
    <header className="sticky top-0 z-30 border-b bg-surface print:hidden">
      <div className="mx-auto flex h-14 max-w-7xl items-center gap-1.5 px-3 sm:gap-2 sm:px-6">
        <GameLink href="/" className="flex shrink-0 items-center gap-2 rounded-lg lg:mr-3">
          <img src="/icon.svg" alt="" className="size-7" />
          <span className="text-[15px] font-semibold tracking-tight max-sm:sr-only md:max-lg:sr-only">
            Paper Street
          </span>
        </GameLink>
        <Navigation />
        <span className="flex-1" />
        <SearchButton />
        {user ? (
          <>
            <AlertBell />
            {game && <Equity game={game} />}
            <UserMenu user={user} theme={theme} />
          </>
        ) : (
          <>
            <VisitorMenu theme={theme} />
            <ButtonLink size="sm" href={signIn}>
              {t("signIn")}
            </ButtonLink>
            {signUpOpen && (
              <ButtonLink size="sm" variant="primary" href={signUp}>
                {t("signUp")}
              </ButtonLink>
            )}
          </>
        )}
      </div>
      <OutageBanner className="border-t max-sm:py-1.5 max-sm:text-[13px]" />
    </header>
  );
}

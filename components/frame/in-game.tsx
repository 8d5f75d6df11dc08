"use client";

import { useTranslations } from "next-intl";
import { Fragment, type ReactNode } from "react";
import { NotFoundState } from "@/components/ui/not-found-state";
import { QueryState } from "@/components/ui/query-state";
import { useSession } from "@/lib/client/account/session";
import { isGameClosedToCaller, pathInGame, useGameId } from "@/lib/client/games/current-game";
import { useGame } from "@/lib/client/games/game-queries";
import { OPEN_GAME_ID, type GameResource } from "@/lib/contract/games";
import { SignInPrompt } from "./sign-in-prompt";

/** Shows a page through the current game. Nothing of one game stays on screen in the next. */
export function InGame({ children }: { children: (game: GameResource) => ReactNode }): ReactNode {
  const t = useTranslations("frame");
  const { user } = useSession();
  const query = useGame(useGameId());
  if (!isGameClosedToCaller(query.error)) {
    return (
      <QueryState query={query}>
        {(game) => <Fragment key={game.id}>{children(game)}</Fragment>}
      </QueryState>
    );
  }
  if (!user) return <SignInPrompt page title={t("gameNeedsSignIn")} />;
  return (
    <NotFoundState
      title={t("gameMissingTitle")}
      text={t("gameMissingText")}
      back={
        user.pupil
          ? { href: pathInGame("/games", OPEN_GAME_ID), label: t("joinGame") }
          : { href: pathInGame("/", OPEN_GAME_ID), label: t("toOpenGame") }
      }
    />
  );
}

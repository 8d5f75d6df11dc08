"use client";

import { useTranslations } from "next-intl";
import { usePathname } from "next/navigation";
import { Fragment, useEffect, type ReactNode } from "react";
import { NotFoundState } from "@/components/ui/not-found-state";
import { QueryState } from "@/components/ui/query-state";
import { useAssignment } from "@/lib/client/coursework/assignment-queries";
import { coursePath } from "@/lib/client/coursework/paths";
import { pathInGame, useGameId } from "@/lib/client/games/current-game";
import { useGame } from "@/lib/client/games/game-queries";
import type { AssignmentResource } from "@/lib/contract/assignments";
import type { GameResource } from "@/lib/contract/games";

/** Only the current game's events are heard, and a link that was handed round may not name it. */
function useAsCurrentGame(gameId: string | undefined): void {
  const pathname = usePathname();
  const currentId = useGameId();
  useEffect(() => {
    if (gameId && gameId !== currentId && !new URLSearchParams(location.search).has("game"))
      // Not through the router, which would fetch the page again and leave it without a title meanwhile.
      history.replaceState(null, "", pathInGame(pathname + location.search, gameId));
  }, [currentId, gameId, pathname]);
}

export function WithGame(props: {
  id: string;
  children: (game: GameResource) => ReactNode;
}): ReactNode {
  const t = useTranslations("games");
  const query = useGame(props.id);
  useAsCurrentGame(query.data?.id);
  const back = { href: "/games", label: t("list.title") };
  return (
    <QueryState
      query={query}
      notFound={<NotFoundState title={t("notFound")} text={t("notFoundText")} back={back} />}
    >
      {(game) => <Fragment key={game.id}>{props.children(game)}</Fragment>}
    </QueryState>
  );
}

export function WithAssignment(props: {
  id: string;
  /** Shown too, if it is not there. */
  remains?: ReactNode;
  children: (assignment: AssignmentResource) => ReactNode;
}): ReactNode {
  const t = useTranslations("coursework");
  const query = useAssignment(props.id);
  useAsCurrentGame(query.data?.gameId);
  const back = { href: coursePath(useGameId(), "assignments"), label: t("toList") };
  return (
    <div className="mx-auto flex w-full max-w-3xl flex-col gap-4">
      <QueryState
        query={query}
        notFound={
          <>
            <NotFoundState title={t("notFound")} text={t("notFoundText")} back={back} />
            {props.remains}
          </>
        }
      >
        {(assignment) => <Fragment key={assignment.id}>{props.children(assignment)}</Fragment>}
      </QueryState>
    </div>
  );
}

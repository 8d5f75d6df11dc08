"use client";

import { useQuery } from "@tanstack/react-query";
import { useTranslations } from "next-intl";
import type { ComponentProps, ReactNode } from "react";
import { gamePath } from "@/components/games/use-enter-game";
import { GameLink } from "@/components/frame/game-link";
import { Confirmation } from "@/components/ui/confirmation";
import { Notice } from "@/components/ui/notice";
import { QueryState } from "@/components/ui/query-state";
import { contractQuery } from "@/lib/client/api/contract-query";
import { getDependentsContract, type DependentsResource } from "@/lib/contract/hosts";

type Action = "disable" | "delete";

function GameList({ games }: { games: { id: string; name: string; note: string }[] }): ReactNode {
  return (
    <ul className="my-1 list-disc pl-4">
      {games.map(({ id, name, note }) => (
        <li key={id}>
          <GameLink href={gamePath(id)} className="font-medium underline">
            {name}
          </GameLink>{" "}
          ({note})
        </li>
      ))}
    </ul>
  );
}

function Dependents({ of, action }: { of: DependentsResource; action: Action }): ReactNode {
  const t = useTranslations("account.dependents");
  const { soleHostOf, passesOn, tokenCount, pupilCount } = of;
  return (
    <>
      {soleHostOf.length > 0 && (
        <Notice tone="warn">
          {t("hostless", { count: soleHostOf.length })}
          <GameList
            games={soleHostOf.map((game) => ({
              ...game,
              note: t("players", { count: game.otherPlayerCount }),
            }))}
          />
          {t("hostlessAdvice")}
        </Notice>
      )}
      {action === "delete" && passesOn.length > 0 && (
        <Notice>
          {t("passesOn", { count: passesOn.length })}
          <GameList
            games={passesOn.map((game) => ({ ...game, note: t("heir", { id: game.heirId }) }))}
          />
        </Notice>
      )}
      {tokenCount > 0 && <Notice tone="warn">{t("tokens", { count: tokenCount })}</Notice>}
      {pupilCount > 0 && <Notice>{t("pupils", { count: pupilCount })}</Notice>}
    </>
  );
}

type Props = ComponentProps<typeof Confirmation> & { userId: string; action: Action };

/** What `ConfirmAccountDialog` fetches. */
export function AccountConfirmation({ userId, action, ...props }: Props): ReactNode {
  const query = useQuery({
    ...contractQuery(getDependentsContract, { params: { id: userId } }),
    // An answer from before a co-host was added would be false.
    gcTime: 0,
  });
  return (
    <Confirmation {...props} waiting={!query.data}>
      <QueryState query={query}>{(data) => <Dependents of={data} action={action} />}</QueryState>
    </Confirmation>
  );
}

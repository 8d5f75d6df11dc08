"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { MembersOnly } from "@/components/frame/sign-in-prompt";
import { RevealCard } from "@/components/games/reveal-card";
import { ButtonLink } from "@/components/ui/button";
import { DownloadLink } from "@/components/ui/download-link";
import { NotFoundState } from "@/components/ui/not-found-state";
import { PageHeader } from "@/components/ui/page-header";
import { QueryState } from "@/components/ui/query-state";
import { hasLink } from "@/lib/client/api/links";
import { useFormat } from "@/lib/client/browser/format";
import { pathInGame } from "@/lib/client/games/current-game";
import { useGame } from "@/lib/client/games/game-queries";
import { debriefPath } from "@/lib/client/market/page-paths";
import { useClassDebrief } from "@/lib/client/results/debrief-queries";
import { getClassDebriefContract, type ClassDebriefResource } from "@/lib/contract/debrief";
import type { GameResource } from "@/lib/contract/games";
import { getLeaderboardContract } from "@/lib/contract/leaderboard";
import { hrefOf } from "@/lib/contract/route-contract";
import { EVERY_USER, listTransactionsContract } from "@/lib/contract/transactions";
import { ClassFindings, ClassLuck, ClassMedians } from "./class-picture";
import { PlayerDecisions, PlayerTable } from "./class-players";
import { PrintButton } from "./print-button";

function Downloads({ id }: { id: string }): ReactNode {
  const t = useTranslations("debrief.download");
  const trades = { game: id, user: EVERY_USER, sort: "date,asc" };
  return (
    <div className="flex flex-wrap gap-2 print:hidden">
      <DownloadLink href={hrefOf(getLeaderboardContract, { id })}>{t("standings")}</DownloadLink>
      <DownloadLink href={hrefOf(listTransactionsContract, {}, trades)}>{t("trades")}</DownloadLink>
      <DownloadLink href={hrefOf(getClassDebriefContract, { id })} table="players">
        {t("figures")}
      </DownloadLink>
    </div>
  );
}

function ClassDebrief(props: { debrief: ClassDebriefResource; game: GameResource }): ReactNode {
  const { debrief, game } = props;
  const t = useTranslations("debrief");
  const format = useFormat();
  const when = t(game.clock.ended ? "class.ended" : "class.soFar", {
    date: format.moment(debrief.date),
  });
  return (
    <>
      <PageHeader title={t("classTitle")} description={`${game.name} · ${when}`}>
        <PrintButton />
        {game.portfolioId && (
          <ButtonLink variant="primary" href={pathInGame(debriefPath(game.portfolioId), game.id)}>
            {t("mine")}
          </ButtonLink>
        )}
      </PageHeader>
      {hasLink(game, "members") && <Downloads id={game.id} />}
      <ClassFindings {...props} />
      <div className="grid gap-4 empty:hidden lg:auto-cols-fr lg:grid-flow-col print:auto-cols-fr print:grid-flow-col">
        <ClassLuck debrief={debrief} />
        <ClassMedians debrief={debrief} period={game.period} />
      </div>
      {debrief.players.length > 0 && <PlayerTable {...props} />}
      <PlayerDecisions {...props} />
      <RevealCard game={game} />
    </>
  );
}

function ClassDebriefOfGame({ game }: { game: GameResource }): ReactNode {
  return (
    <QueryState query={useClassDebrief(game)} notFound={<NotFoundState />}>
      {(debrief) => <ClassDebrief debrief={debrief} game={game} />}
    </QueryState>
  );
}

function ClassDebriefById({ id }: { id: string }): ReactNode {
  return (
    <QueryState query={useGame(id)} notFound={<NotFoundState />}>
      {(game) => <ClassDebriefOfGame game={game} />}
    </QueryState>
  );
}

export function ClassDebriefScreen({ id }: { id: string }): ReactNode {
  return <MembersOnly>{() => <ClassDebriefById id={id} />}</MembersOnly>;
}

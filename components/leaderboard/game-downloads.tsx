"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useTradeFile } from "@/components/portfolio/use-trade-file";
import { DownloadButton } from "@/components/ui/download-button";
import type { GameResource } from "@/lib/contract/games";
import { getLeaderboardContract } from "@/lib/contract/leaderboard";
import { hrefOf } from "@/lib/contract/route-contract";
import { EVERY_USER, listTransactionsContract } from "@/lib/contract/transactions";
import { keyOf } from "./board-lines";
import { EquityDownload } from "./equity-download";
import { useStandingsFile } from "./use-standings-file";

/** A host's files: the standings, and everybody's daily equity and trades. */
export function GameDownloads({ game }: { game: GameResource }): ReactNode {
  const { id, name, rankBy, income } = game;
  const t = useTranslations();
  const standings = useStandingsFile(rankBy, income !== null, game.teamSize !== null);
  const trades = { game: id, user: EVERY_USER, sort: "date,asc" };
  return (
    <>
      <DownloadButton
        name={`${name} - ${t("leaderboard.title")}`}
        columns={Object.values(standings).flat()}
        source={{ href: hrefOf(getLeaderboardContract, { id }) }}
        rowKey={keyOf}
      >
        {t("leaderboard.standingsFile")}
      </DownloadButton>
      <EquityDownload id={id} name={name} />
      <DownloadButton
        name={`${name} - ${t("portfolio.allTypes")}`}
        columns={Object.values(useTradeFile()).flat()}
        source={{ href: hrefOf(listTransactionsContract, {}, trades) }}
        rowKey={(trade) => trade.id}
      >
        {t("leaderboard.tradesFile")}
      </DownloadButton>
    </>
  );
}

"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useTradeFile } from "@/components/portfolio/use-trade-file";
import { DownloadButton } from "@/components/ui/download-button";
import { useTeams } from "@/lib/client/games/team-queries";
import { useGameSection, useNameWithSection } from "@/lib/client/games/use-game-section";
import type { FileColumn } from "@/lib/client/tables/file-column";
import type { GameResource } from "@/lib/contract/games";
import { getLeaderboardContract } from "@/lib/contract/leaderboard";
import { hrefOf } from "@/lib/contract/route-contract";
import {
  EVERY_USER,
  listTransactionsContract,
  type TransactionResource,
} from "@/lib/contract/transactions";
import { keyOf } from "./board-lines";
import { EquityDownload } from "./equity-download";
import { useStandingsFile } from "./use-standings-file";

function TradesDownload(props: {
  game: GameResource;
  first?: FileColumn<TransactionResource>;
}): ReactNode {
  const { game, first = [] } = props;
  const t = useTranslations();
  const [section] = useGameSection(game);
  const name = useNameWithSection(game);
  const trades = { game: game.id, section, user: EVERY_USER, sort: "date,asc" };
  return (
    <DownloadButton
      name={`${name} - ${t("portfolio.allTypes")}`}
      columns={[first, ...Object.values(useTradeFile())].flat()}
      source={{ href: hrefOf(listTransactionsContract, {}, trades) }}
      rowKey={(trade) => trade.id}
    >
      {t("leaderboard.tradesFile")}
    </DownloadButton>
  );
}

function TeamTradesDownload({ game }: { game: GameResource }): ReactNode {
  const header = useTranslations("lineup")("team");
  const teams = useTeams(game.id).data?.content;
  const names = new Map(teams?.map(({ portfolioId, name }) => [portfolioId, name]));
  // A portfolio from before a team started over is no longer in the list.
  const text = ({ portfolioId }: TransactionResource): string =>
    names.get(portfolioId) ?? portfolioId;
  return <TradesDownload game={game} first={{ header, text }} />;
}

/** A host's files, of the section that the page shows: the standings, and everybody's daily equity and trades. */
export function GameDownloads({ game }: { game: GameResource }): ReactNode {
  const { id, rankBy, income } = game;
  const [section] = useGameSection(game);
  const name = useNameWithSection(game);
  const t = useTranslations();
  const standings = useStandingsFile(rankBy, income !== null, game.teamSize !== null);
  return (
    <>
      <DownloadButton
        name={`${name} - ${t("leaderboard.title")}`}
        columns={Object.values(standings).flat()}
        source={{ href: hrefOf(getLeaderboardContract, { id }, { section }) }}
        rowKey={keyOf}
      >
        {t("leaderboard.standingsFile")}
      </DownloadButton>
      <EquityDownload id={id} name={name} section={section} />
      {game.teamSize === null ? <TradesDownload game={game} /> : <TeamTradesDownload game={game} />}
    </>
  );
}

"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { GameDownloads } from "@/components/leaderboard/game-downloads";
import { ButtonLink } from "@/components/ui/button";
import { fileColumnsOf, type Column } from "@/components/ui/data-table";
import { DownloadButton } from "@/components/ui/download-button";
import { PageHeader } from "@/components/ui/page-header";
import { hasLink } from "@/lib/client/api/links";
import { pathInGame } from "@/lib/client/games/current-game";
import { useNameWithSection } from "@/lib/client/games/use-game-section";
import { debriefPath } from "@/lib/client/market/page-paths";
import type { GameResource } from "@/lib/contract/games";
import { PrintButton } from "./print-button";

/** With a host's downloads, of which one has `rows`. */
export function ClassDebriefHeader<Row extends { portfolioId: string }>(props: {
  game: GameResource;
  when: string;
  columns: Column<Row>[];
  rows: Row[];
}): ReactNode {
  const { game, when, columns, rows } = props;
  const t = useTranslations("debrief");
  const name = useNameWithSection(game);
  return (
    <>
      <PageHeader title={t("classTitle")} description={`${name} · ${when}`}>
        <PrintButton />
        {game.portfolioId && (
          <ButtonLink variant="primary" href={pathInGame(debriefPath(game.portfolioId), game.id)}>
            {t("mine")}
          </ButtonLink>
        )}
      </PageHeader>
      {hasLink(game, "members") && (
        <div className="flex flex-wrap gap-2 print:hidden">
          <GameDownloads game={game} />
          <DownloadButton
            name={`${name} - ${t("classTitle")}`}
            columns={fileColumnsOf(columns)}
            source={rows}
            rowKey={(row) => row.portfolioId}
          >
            {t("download.figures")}
          </DownloadButton>
        </div>
      )}
    </>
  );
}

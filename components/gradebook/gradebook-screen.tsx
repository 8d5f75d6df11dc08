"use client";

import { Download, Megaphone, Users } from "lucide-react";
import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { CourseTabs } from "@/components/coursework/course-tabs";
import { WithGame } from "@/components/coursework/loaders";
import { MembersOnly } from "@/components/frame/sign-in-prompt";
import { SectionSelect } from "@/components/sections/section-select";
import { Button, ButtonLink } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { lazyDialog } from "@/components/ui/lazy-dialog";
import { Notice } from "@/components/ui/notice";
import { QueryState } from "@/components/ui/query-state";
import { hasLink } from "@/lib/client/api/links";
import { useErrorText } from "@/lib/client/api/use-error-text";
import { pathInGame } from "@/lib/client/games/current-game";
import { useGameSection } from "@/lib/client/games/use-game-section";
import { useGradebook } from "@/lib/client/gradebook/gradebook-queries";
import type { GameResource } from "@/lib/contract/games";
import { GradebookCard } from "./gradebook-card";
import { Overview } from "./overview";

const DownloadDialog = lazyDialog(async () => (await import("./download-dialog")).DownloadDialog);
const AnnounceDialog = lazyDialog(async () => (await import("./announce-dialog")).AnnounceDialog);

function NoPupils({ game, section }: { game: GameResource; section?: string }): ReactNode {
  const t = useTranslations("gradebook.noPupils");
  if (section) return <EmptyState icon={Users} title={t("inSection")} text={t("chooseOther")} />;
  return (
    <EmptyState icon={Users} title={t("title")} text={t("text")}>
      {hasLink(game, "roster") && (
        <ButtonLink variant="primary" href={pathInGame(`/games/${game.id}/pupils`, game.id)}>
          {t("add")}
        </ButtonLink>
      )}
    </EmptyState>
  );
}

function HostsView({ game }: { game: GameResource }): ReactNode {
  const t = useTranslations("gradebook");
  const errorText = useErrorText();
  const [section, setSection] = useGameSection(game);
  const query = useGradebook(game.id, section);
  const [dialog, setDialog] = useState<"download" | "announce">();
  const close = (): void => setDialog(undefined);
  const hasScores = query.data?.pupils.some(({ scores }) => scores.length > 0);
  return (
    <>
      <CourseTabs game={game} current="gradebook">
        <Button {...AnnounceDialog.prefetch} onClick={() => setDialog("announce")}>
          <Megaphone aria-hidden />
          {t("announce")}
        </Button>
        {hasScores && (
          <Button
            variant="primary"
            {...DownloadDialog.prefetch}
            onClick={() => setDialog("download")}
          >
            <Download aria-hidden />
            {t("download.open")}
          </Button>
        )}
      </CourseTabs>
      <SectionSelect gameId={game.id} value={section} onChange={setSection} />
      {query.isRefetchError && (
        <Notice tone="warn">{t("stale", { reason: errorText(query.error) })}</Notice>
      )}
      <QueryState query={query}>
        {(book) =>
          book.pupils.length === 0 ? (
            <NoPupils game={game} section={section} />
          ) : (
            <div
              aria-busy={query.isPlaceholderData}
              className="flex flex-col gap-4 aria-busy:opacity-60"
            >
              <Overview book={book} section={section} />
              <GradebookCard gameId={game.id} book={book} section={section} />
            </div>
          )
        }
      </QueryState>
      {dialog === "download" && <DownloadDialog game={game} onClose={close} />}
      {dialog === "announce" && <AnnounceDialog game={game} onClose={close} />}
    </>
  );
}

function Gradebook({ game }: { game: GameResource }): ReactNode {
  const t = useTranslations("gradebook");
  if (hasLink(game, "overview")) return <HostsView game={game} />;
  return (
    <>
      <CourseTabs game={game} current="gradebook" />
      <Notice>{t("hostsOnly")}</Notice>
    </>
  );
}

export function GradebookScreen({ gameId }: { gameId: string }): ReactNode {
  return (
    <MembersOnly>
      {() => <WithGame id={gameId}>{(game) => <Gradebook game={game} />}</WithGame>}
    </MembersOnly>
  );
}

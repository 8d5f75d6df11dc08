"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { MembersOnly } from "@/components/frame/sign-in-prompt";
import { SectionsButton } from "@/components/sections/sections-button";
import { ButtonLink } from "@/components/ui/button";
import { NotFoundState } from "@/components/ui/not-found-state";
import { Notice } from "@/components/ui/notice";
import { PageHeader } from "@/components/ui/page-header";
import { QueryState } from "@/components/ui/query-state";
import { useSession } from "@/lib/client/account/session";
import { useSharedAddress } from "@/lib/client/address/use-shared-address";
import { hasLink } from "@/lib/client/api/links";
import { pathInGame } from "@/lib/client/games/current-game";
import { useGame } from "@/lib/client/games/game-queries";
import type { GameResource } from "@/lib/contract/games";
import { AddPupilsCard } from "./add-pupils-card";
import { PupilList } from "./pupil-list";
import { SlipSheet } from "./slip-sheet";
import { useSlips } from "./use-slips";

function whyNoRoster(game: GameResource): string {
  if (!hasLink(game, "members")) return "hostsOnly";
  return game.public || game.landing ? "privateOnly" : "askAdmin";
}

function PupilsOfGame({ game }: { game: GameResource }): ReactNode {
  const t = useTranslations("rosters");
  const [slips, setSlips] = useSlips(game.id);
  // Asked for here, so that it is known by the time there are slips to print.
  const address = useSharedAddress();
  const isFirstHost = useSession().user?.id === game.hostId;
  const sharesPasswords = isFirstHost && game.coHostIds.length > 0 && !game.clock.ended;
  if (slips.length > 0)
    return (
      <SlipSheet slips={slips} gameName={game.name} address={address} onDone={() => setSlips([])} />
    );
  return (
    <>
      <PageHeader title={t("title")} description={game.name}>
        {hasLink(game, "roster") && <SectionsButton gameId={game.id} />}
        <ButtonLink href={pathInGame(`/games/${game.id}`, game.id)}>{t("toGame")}</ButtonLink>
      </PageHeader>
      {hasLink(game, "roster") ? (
        <div className="grid grid-cols-1 items-start gap-4 lg:grid-cols-2">
          {game.clock.ended ? (
            <Notice>{t("ended")}</Notice>
          ) : (
            <AddPupilsCard gameId={game.id} onSlips={setSlips} />
          )}
          <div className="flex min-w-0 flex-col gap-2">
            <PupilList gameId={game.id} onSlips={setSlips} />
            {sharesPasswords && <p className="px-1 text-[13px] text-muted">{t("coHosts")}</p>}
          </div>
        </div>
      ) : (
        <Notice>{t(whyNoRoster(game))}</Notice>
      )}
    </>
  );
}

function PupilsById({ gameId }: { gameId: string }): ReactNode {
  const t = useTranslations("games");
  const back = { href: "/games", label: t("list.title") };
  return (
    <QueryState
      query={useGame(gameId)}
      notFound={<NotFoundState title={t("notFound")} text={t("notFoundText")} back={back} />}
    >
      {(game) => <PupilsOfGame game={game} />}
    </QueryState>
  );
}

export function PupilsScreen({ gameId }: { gameId: string }): ReactNode {
  return <MembersOnly>{() => <PupilsById gameId={gameId} />}</MembersOnly>;
}

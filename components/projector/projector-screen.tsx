"use client";

import { Maximize, QrCode, X } from "lucide-react";
import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { AddressNotice } from "@/components/address/address-notice";
import { AddressPicker } from "@/components/address/address-picker";
import { useForecastSlide } from "@/components/forecasts/use-forecast-slide";
import { Announcer } from "@/components/frame/announcer";
import { CatchingUpBanner } from "@/components/frame/catching-up-banner";
import { ClockControls } from "@/components/frame/clock-controls";
import { InGame } from "@/components/frame/in-game";
import { OutageBanner } from "@/components/frame/outage-banner";
import { MembersOnly } from "@/components/frame/sign-in-prompt";
import { SourceBadge } from "@/components/frame/source-badge";
import { ConnectedCount } from "@/components/games/connected-count";
import { JoinQr } from "@/components/games/join-qr";
import { LifeAge, PaydayNote } from "@/components/leaderboard/life-figures";
import { TeamWording } from "@/components/leaderboard/team-wording";
import { PauseQuestion } from "@/components/life/pause-question";
import { GameSectionSelect } from "@/components/sections/game-section-select";
import { Button, ButtonLink } from "@/components/ui/button";
import { QueryState } from "@/components/ui/query-state";
import { useSharedAddress } from "@/lib/client/address/use-shared-address";
import { hasLink } from "@/lib/client/api/links";
import { dayOfMoment, useFormat } from "@/lib/client/browser/format";
import { pathInGame } from "@/lib/client/games/current-game";
import { useGameName } from "@/lib/client/games/use-game-name";
import { useGameSection } from "@/lib/client/games/use-game-section";
import { joinPath } from "@/lib/client/market/page-paths";
import { useLeaderboard } from "@/lib/client/results/leaderboard-queries";
import type { GameResource } from "@/lib/contract/games";
import type { SharedLifeResource } from "@/lib/contract/leaderboard";
import { BenchmarkPanel } from "./benchmark-panel";
import { DayHeadline } from "./day-headline";
import { FinalResult } from "./final-result";
import { MOST_PLAYERS_BESIDE_RIVALS, MOST_PLAYERS_SHOWN, MovingBoard } from "./moving-board";
import { Reveal } from "./reveal";

function JoinPanel({ game, code }: { game: GameResource; code: string }): ReactNode {
  const t = useTranslations("leaderboard.projector");
  const address = useSharedAddress();
  const [section] = useGameSection(game);
  return (
    <section
      aria-label={t("showCode")}
      className="flex flex-col items-center gap-[0.2em] rounded-[0.5em] border bg-surface p-[0.7em] text-center"
    >
      <h2 className="text-muted">{t("join")}</h2>
      <p className="text-[2.2em] font-bold tracking-wider">{code}</p>
      {address?.url && (
        <>
          <JoinQr link={address.url + joinPath(code)} className="w-[10em]" />
          <p className="wrap-anywhere">{new URL(address.url).host}/games</p>
        </>
      )}
      {hasLink(game, "presence") && (
        <div className="flex flex-col items-center gap-[0.3em] text-left text-[0.8em]">
          <ConnectedCount gameId={game.id} section={section} />
          {address && <AddressNotice address={address} />}
          {address?.url === null && address.listensOn !== "LOOPBACK" && (
            <div className="text-sm portrait:hidden">
              <AddressPicker address={address} />
            </div>
          )}
        </div>
      )}
    </section>
  );
}

function toggleFullScreen(): void {
  const change = document.fullscreenElement
    ? document.exitFullscreen()
    : document.documentElement.requestFullscreen();
  // If the browser refuses, the view still fills its window.
  change.catch(() => undefined);
}

function Header(props: {
  game: GameResource;
  life: SharedLifeResource | null;
  children: ReactNode;
}): ReactNode {
  const { game, life, children } = props;
  const t = useTranslations("leaderboard.projector");
  const format = useFormat();
  const gameName = useGameName();
  const [section] = useGameSection(game);
  const named = (label: string) => ({ size: "sm", title: label, "aria-label": label }) as const;
  return (
    <header className="flex items-center justify-between gap-x-[1em] portrait:flex-wrap">
      {game.income ? (
        <div>{life && <LifeAge life={life} date={game.clock.date} />}</div>
      ) : (
        <time
          dateTime={game.clock.date}
          className="text-[2.6em] font-bold whitespace-nowrap tabular-nums"
        >
          {format.moment(game.clock.date)}
        </time>
      )}
      <div className="flex min-w-0 flex-col items-end gap-[0.3em] portrait:items-start">
        <h1 className="max-w-full truncate text-[1.1em] font-semibold">
          {[gameName(game), section ?? []].flat().join(" · ")}
        </h1>
        <div className="flex flex-wrap items-center gap-1.5 text-sm 2xl:[zoom:1.4]">
          <span className="mr-1 flex [zoom:1.4]">
            <SourceBadge game={game} />
          </span>
          <GameSectionSelect game={game} />
          <ClockControls compact game={game} />
          <div className="flex gap-[inherit]">
            {children}
            {document.fullscreenEnabled && (
              <Button {...named(t("fullScreen"))} onClick={toggleFullScreen}>
                <Maximize aria-hidden />
              </Button>
            )}
            <ButtonLink {...named(t("leave"))} href={pathInGame(`/games/${game.id}`, game.id)}>
              <X aria-hidden />
            </ButtonLink>
          </div>
        </div>
      </div>
    </header>
  );
}

function Projector({ game }: { game: GameResource }): ReactNode {
  const t = useTranslations("leaderboard.projector");
  const [section] = useGameSection(game);
  const query = useLeaderboard(game, {
    section,
    size: game.rivals ? MOST_PLAYERS_BESIDE_RIVALS : MOST_PLAYERS_SHOWN,
  });
  const life = query.data?.life ?? null;
  const forecast = useForecastSlide(game);
  const [wantsCode, setWantsCode] = useState<boolean>();
  const { date, ended } = game.clock;
  const hasCode = game.joinCode !== null && !ended;
  const isYoung = game.startDate === null || dayOfMoment(date) <= game.startDate;
  const showsCode = hasCode && (wantsCode ?? isYoung);
  // The code needs the whole height.
  const showsNews = hasLink(game, "news") && !ended && (!showsCode || game.clock.pausedFor?.news);
  // Every size is in ems of this one, so the view is the same on any projector.
  return (
    <div className="flex h-dvh flex-col gap-[0.6em] overflow-hidden p-[0.8em] text-[length:min(2.9dvh,1.65vw)] leading-tight portrait:text-[length:min(1.6dvh,3vw)]">
      <Header game={game} life={life}>
        {forecast.buttons}
        {hasCode && (
          <Button
            size="sm"
            title={t("showCode")}
            aria-label={t("showCode")}
            aria-pressed={showsCode}
            onClick={() => setWantsCode(!showsCode)}
          >
            <QrCode aria-hidden />
          </Button>
        )}
      </Header>
      <OutageBanner className="rounded-[0.5em] landscape:text-[0.9em] portrait:text-sm" />
      {game.catchingUp && <CatchingUpBanner />}
      <Announcer game={game} />
      <PauseQuestion game={game} />
      {showsNews && <DayHeadline clock={game.clock} />}
      {forecast.slide}
      <Reveal game={game} hidden={forecast.slide !== null}>
        <div className="flex min-h-0 flex-1 gap-[0.8em] portrait:flex-col">
          <div className="flex shrink-0 basis-1/3 flex-col gap-[0.6em] landscape:min-w-0">
            {showsCode && game.joinCode && <JoinPanel game={game} code={game.joinCode} />}
            {ended && query.data && <FinalResult game={game} board={query.data} />}
            {life && !ended && !showsCode && <PaydayNote life={life} />}
            <BenchmarkPanel game={game} life={life} />
          </div>
          <div className="flex min-h-0 min-w-0 flex-1 flex-col gap-[0.3em]">
            <QueryState query={query}>{(board) => <MovingBoard board={board} />}</QueryState>
          </div>
        </div>
      </Reveal>
    </div>
  );
}

export function ProjectorScreen(): ReactNode {
  return (
    <MembersOnly>
      {() => (
        <InGame>
          {(game) => (
            <TeamWording game={game}>
              <Projector game={game} />
            </TeamWording>
          )}
        </InGame>
      )}
    </MembersOnly>
  );
}

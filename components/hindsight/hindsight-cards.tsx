"use client";

import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { rowKeyOf } from "@/components/ui/player-name";
import { QueryState } from "@/components/ui/query-state";
import { useSession } from "@/lib/client/account/session";
import { useHindsight } from "@/lib/client/results/debrief-queries";
import type { DebriefResource } from "@/lib/contract/debrief";
import type { GameResource } from "@/lib/contract/games";
import { MAX_RANKED_FOR_PLAYERS, type HindsightResource } from "@/lib/contract/hindsight";
import { FairValues } from "./fair-values";
import { PunditScores } from "./pundit-scores";
import { TwoRankings } from "./two-rankings";
import { Waterfall } from "./waterfall";

const FIRST_RANKED = 10;

function RankingsCard({ hindsight }: { hindsight: HindsightResource }): ReactNode {
  const { players, playerCount } = hindsight;
  const ownId = useSession().user?.id;
  const own = players.find((row) =>
    (row.team?.members ?? [row]).some(({ userId }) => userId === ownId),
  );
  const t = useTranslations("hindsight.rankings");
  const [isWhole, setIsWhole] = useState(false);
  const most = players.length === playerCount ? playerCount : MAX_RANKED_FOR_PLAYERS;
  if (playerCount < 2) return null;
  const toggle = (
    <Button size="sm" aria-expanded={isWhole} onClick={() => setIsWhole(!isWhole)}>
      {t("show", { count: isWhole ? FIRST_RANKED : most })}
    </Button>
  );
  return (
    <Card title={t("title")} description={t("text")} action={most > FIRST_RANKED && toggle}>
      <TwoRankings
        players={players}
        size={isWhole ? most : FIRST_RANKED}
        ownKey={own && rowKeyOf(own)}
      />
    </Card>
  );
}

export function ClassSourcesCards(props: { game: GameResource }): ReactNode {
  const t = useTranslations("hindsight.sources");
  return (
    <QueryState query={useHindsight(props.game)}>
      {(hindsight) => (
        <>
          <RankingsCard hindsight={hindsight} />
          <Card title={t("classTitle")} description={t("classText")}>
            <Waterfall sources={hindsight.sources} currency={hindsight.currency} />
          </Card>
        </>
      )}
    </QueryState>
  );
}

export function PlayerSourcesCard({ debrief }: { debrief: DebriefResource }): ReactNode {
  const t = useTranslations("hindsight.sources");
  if (!debrief.sources || debrief.tradeCount === 0) return null;
  return (
    <Card title={t("title")} description={t("text")}>
      <Waterfall sources={debrief.sources} currency={debrief.currency} />
    </Card>
  );
}

/** `first` are the tickers to show before the others. */
export function WorldCards(props: { game: GameResource; first?: readonly string[] }): ReactNode {
  const t = useTranslations("hindsight");
  const isFirst = ({ ticker }: { ticker: string }): number =>
    Number(props.first?.includes(ticker) ?? false);
  return (
    <QueryState query={useHindsight(props.game)}>
      {({ companies, pundits, allPundits }) => (
        <>
          <Card title={t("values.title")} description={t("values.text")}>
            <FairValues companies={companies.toSorted((a, b) => isFirst(b) - isFirst(a))} />
          </Card>
          <Card title={t("pundits.title")} description={t("pundits.text")}>
            <PunditScores pundits={pundits} allPundits={allPundits} />
          </Card>
        </>
      )}
    </QueryState>
  );
}

"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { PriceChart } from "@/components/chart/price-chart";
import { InGame } from "@/components/frame/in-game";
import { Card } from "@/components/ui/card";
import { QueryState } from "@/components/ui/query-state";
import { Term } from "@/components/ui/term";
import { useIndex } from "@/lib/client/market/market-queries";
import type { GameResource } from "@/lib/contract/games";
import { DayFigures } from "./day-figures";
import { InstrumentNotFound } from "./instrument-not-found";
import { QuoteHeader } from "./quote-header";
import { Screener } from "./screener";

function IndexInGame({ id, game }: { id: string; game: GameResource }): ReactNode {
  const t = useTranslations("markets");
  return (
    <QueryState query={useIndex(id)} notFound={<InstrumentNotFound id={id} />}>
      {(index) => (
        <>
          <QuoteHeader
            instrument={index}
            facts={
              <>
                <Term name="index" /> · {t(`market.${index.marketId}`)}
              </>
            }
          />
          <Card>
            <PriceChart game={game} instrument={index} />
          </Card>
          <DayFigures instrument={index} />
          <Screener title={t("members")} description={t("membersText")} index={index.id} />
        </>
      )}
    </QueryState>
  );
}

export function IndexScreen({ id }: { id: string }): ReactNode {
  return <InGame>{(game) => <IndexInGame id={id} game={game} />}</InGame>;
}

"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ScatterPlot, type Dot } from "@/components/debrief/scatter-plot";
import { useLifeText } from "@/components/life/use-life-text";
import { Card } from "@/components/ui/card";
import { playerName } from "@/components/ui/player-name";
import { useFormat } from "@/lib/client/browser/format";
import type { ClassLifeDebriefResource } from "@/lib/contract/life-debrief";
import { AmountBars, type AmountBar } from "./amount-bars";
import { SmallPrint, Takeaway } from "./takeaway";

export function SpreadCard({ debrief }: { debrief: ClassLifeDebriefResource }): ReactNode {
  const { spread, currency, paidIn, rivals, priceIndex } = debrief;
  const t = useTranslations("saving.spread");
  const { money } = useLifeText(currency);
  if (!spread) return null;
  const isSpread = spread.lowest !== spread.highest;
  const bars: AmountBar[] = [
    ...(isSpread ? (["highest", "median", "lowest"] as const) : (["median"] as const)).map(
      (place) => ({ label: t(place), amount: spread[place] }),
    ),
    ...rivals.map(({ name, equity }) => ({
      label: t("rival", { name }),
      amount: equity,
      quiet: true,
    })),
  ];
  const ends = { lowest: money(spread.lowest), highest: money(spread.highest) };
  return (
    <Card title={t("title")}>
      <Takeaway>{t(isSpread ? "text" : "same", { paidIn: money(paidIn), ...ends })}</Takeaway>
      <AmountBars
        currency={currency}
        bars={bars.toSorted((a, b) => Number(b.amount) - Number(a.amount))}
      />
      {Number(priceIndex) !== 100 && (
        <SmallPrint>{t("inflation", { then: money(100), now: money(priceIndex) })}</SmallPrint>
      )}
    </Card>
  );
}

export function MixCard(props: {
  debrief: ClassLifeDebriefResource;
  ownPortfolioId: string | null;
}): ReactNode {
  const { players, currency, twins } = props.debrief;
  const t = useTranslations("saving.scatter");
  const words = useTranslations();
  const { money, percent } = useLifeText(currency);
  const format = useFormat();
  if (players.length < 2) return null;
  const names = {
    player: t("player"),
    own: words("leaderboard.you"),
    cash: words("saving.worlds.allSavings"),
    benchmark: words("saving.worlds.allStocks"),
  };
  const dot = (
    id: string,
    kind: Dot["kind"],
    name: string,
    stocks: string,
    wealth: string,
  ): Dot => ({
    ...{ id, kind, x: Number(stocks), y: Number(wealth) },
    text: t("dot", { name, stocks: percent(stocks, 0), wealth: money(wealth) }),
  });
  const dots = [
    ...players.map((row) => {
      const kind = row.portfolioId === props.ownPortfolioId ? "own" : "player";
      return dot(row.portfolioId, kind, playerName(row), row.mix.stocksPercent, row.nominal.wealth);
    }),
    dot("cash", "cash", names.cash, "0", props.debrief.savingsOnly),
    ...(twins ? [dot("stocks", "benchmark", names.benchmark, "100", twins.cheap.wealth)] : []),
  ];
  return (
    <Card title={t("title")} description={t("text")}>
      <ScatterPlot
        summary={t("summary", { count: players.length })}
        dots={dots}
        names={names}
        xLabel={t("x")}
        yLabel={`${words("saving.columns.wealth")} (${currency})`}
        hint={t("hint")}
        tickText={(tick) => format.number(tick, { notation: "compact", maximumFractionDigits: 1 })}
        xTickText={(tick) => percent(tick, 0)}
      />
    </Card>
  );
}

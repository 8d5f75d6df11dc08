"use client";

import clsx from "clsx";
import { Newspaper } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { GameLink } from "@/components/frame/game-link";
import { InGame } from "@/components/frame/in-game";
import { HistoryNote } from "@/components/history/history-note";
import { NewsCard } from "@/components/news/news-card";
import { buttonClass } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { Notice } from "@/components/ui/notice";
import { PageHeader } from "@/components/ui/page-header";
import { QueryState } from "@/components/ui/query-state";
import { Segmented } from "@/components/ui/segmented";
import { hasLink } from "@/lib/client/api/links";
import { useFormat } from "@/lib/client/browser/format";
import { useUrlState } from "@/lib/client/browser/use-url-state";
import { useEconomy } from "@/lib/client/market/news-queries";
import { FigureCard, FIGURES } from "./figure-card";

function Figures(): ReactNode {
  const t = useTranslations("news.economy");
  const format = useFormat();
  return (
    <QueryState query={useEconomy()}>
      {({ content }) => {
        const latest = content.at(-1);
        if (!latest) return null;
        return (
          <div className="grid gap-4 sm:grid-cols-2">
            <div className="col-span-full">
              <Notice quiet tone={latest.recession ? "warn" : "info"}>
                {latest.recession !== null &&
                  `${t(latest.recession ? "inRecession" : "noRecession")} `}
                {t("asOf", { date: format.moment(latest.date) })}
              </Notice>
            </div>
            {FIGURES.map((figure) => (
              <FigureCard key={figure} figure={figure} months={content} />
            ))}
          </div>
        );
      }}
    </QueryState>
  );
}

/** A wide screen has room for both parts. A narrow one shows the chosen one. */
function Economy(): ReactNode {
  const t = useTranslations("news");
  const [{ view }, change] = useUrlState({ view: "news" });
  const showsFigures = view === "figures";
  return (
    <>
      <PageHeader title={t("economy.title")} description={t("economy.text")}>
        <Segmented
          label={t("economy.view")}
          className="lg:hidden"
          options={[
            { value: "news", label: t("title") },
            { value: "figures", label: t("economy.figures") },
          ]}
          value={showsFigures ? "figures" : "news"}
          onChange={(chosen) => change({ view: chosen })}
        />
      </PageHeader>
      <div className="grid grid-cols-1 items-start gap-4 lg:grid-cols-[5fr_6fr]">
        <NewsCard className={clsx(showsFigures && "max-lg:hidden")} />
        <div className={clsx("min-w-0", !showsFigures && "max-lg:hidden")}>
          <Figures />
        </div>
      </div>
    </>
  );
}

/** Real history has figures, but no news. */
function History(): ReactNode {
  const t = useTranslations();
  return (
    <>
      <PageHeader title={t("news.economy.title")} description={t("history.economyText")} />
      <Figures />
      <HistoryNote of={{ realHistory: true }} />
    </>
  );
}

export function EconomyScreen(): ReactNode {
  const t = useTranslations("news.economy");
  return (
    <InGame>
      {(game) =>
        game.realHistory ? (
          <History />
        ) : hasLink(game, "economy") ? (
          <Economy />
        ) : (
          <EmptyState page icon={Newspaper} title={t("none")} text={t("noneText")}>
            <GameLink href="/markets" className={buttonClass({ variant: "primary" })}>
              {t("toMarkets")}
            </GameLink>
          </EmptyState>
        )
      }
    </InGame>
  );
}

"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { FairValues } from "@/components/hindsight/fair-values";
import { PunditScores } from "@/components/hindsight/pundit-scores";
import { TwoRankings } from "@/components/hindsight/two-rankings";
import { Waterfall } from "@/components/hindsight/waterfall";
import { QueryState } from "@/components/ui/query-state";
import { useHindsight } from "@/lib/client/results/debrief-queries";
import type { GameResource } from "@/lib/contract/games";
import type { HindsightResource } from "@/lib/contract/hindsight";

const RANKED = 10;

const SLIDES = {
  sources: ({ sources, currency }) => <Waterfall sources={sources} currency={currency} />,
  rankings: ({ players }) => <TwoRankings players={players} size={RANKED} />,
  values: ({ companies }) => <FairValues companies={companies} />,
  pundits: ({ pundits, allPundits }) => <PunditScores pundits={pundits} allPundits={allPundits} />,
} satisfies Record<string, (hindsight: HindsightResource) => ReactNode>;
export type Slide = keyof typeof SLIDES;

export function RevealSlide({ game, slide }: { game: GameResource; slide: Slide }): ReactNode {
  const t = useTranslations("hindsight");
  return (
    <section
      aria-label={t(`slides.${slide}`)}
      tabIndex={0}
      className="min-h-0 flex-1 overflow-y-auto rounded-[0.5em] border bg-surface p-[0.8em] text-[0.9em] portrait:text-sm"
    >
      <p className="mb-[0.6em] text-muted">
        {t(slide === "sources" ? "sources.classText" : `${slide}.text`)}
      </p>
      <QueryState query={useHindsight(game)}>{SLIDES[slide]}</QueryState>
    </section>
  );
}

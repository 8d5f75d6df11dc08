"use client";

import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { lazyPart } from "@/components/ui/lazy-part";
import { Segmented } from "@/components/ui/segmented";
import { hasLink } from "@/lib/client/api/links";
import type { GameResource } from "@/lib/contract/games";

const RevealSlide = lazyPart(async () => (await import("./reveal-slide")).RevealSlide);

const SLIDES = ["result", "sources", "rankings", "values", "pundits"] as const;

/** Once a generated economy has ended, the result is the first of several slides. */
export function Reveal(props: {
  game: GameResource;
  hidden: boolean;
  children: ReactNode;
}): ReactNode {
  const { game, hidden, children } = props;
  const t = useTranslations("hindsight.slides");
  const [slide, setSlide] = useState<(typeof SLIDES)[number]>("result");
  if (hidden) return null;
  if (!game.clock.ended || !hasLink(game, "hindsight")) return children;
  return (
    <>
      <Segmented
        label={t("label")}
        options={SLIDES.map((value) => ({ value, label: t(value) }))}
        value={slide}
        onChange={setSlide}
        className="shrink-0 flex-wrap text-[0.9em] portrait:text-sm"
      />
      {slide === "result" ? children : <RevealSlide game={game} slide={slide} />}
    </>
  );
}

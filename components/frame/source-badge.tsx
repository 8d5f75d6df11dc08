"use client";

import { FlaskConical, History, Radio } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Term } from "@/components/ui/term";
import { priceSourceOf } from "@/lib/contract/feed-kind";
import type { GameResource } from "@/lib/contract/games";

const LOOKS = {
  SIMULATED: { Icon: FlaskConical, tone: "warn" },
  SIMULATED_REPLAY: { Icon: FlaskConical, tone: "warn" },
  REPLAY: { Icon: History, tone: "accent" },
  LIVE: { Icon: Radio, tone: "gain" },
} as const;

/** Says where prices come from, so that nobody takes a simulated one for a real one. */
export function SourceBadge({
  game,
}: {
  game: Pick<GameResource, "feed" | "simulated"> & Partial<Pick<GameResource, "period">>;
}): ReactNode {
  const t = useTranslations("glossary");
  const source = priceSourceOf(game);
  const { Icon, tone } = LOOKS[source];
  return (
    <Badge tone={tone}>
      <Icon aria-hidden />
      <Term name={source} period={game.period}>
        {t(`${source}.term`)}
      </Term>
    </Badge>
  );
}

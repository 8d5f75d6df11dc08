"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { NotFoundState } from "@/components/ui/not-found-state";
import { useGamePath } from "@/lib/client/games/current-game";
import { useIsLiveGame } from "@/lib/client/games/use-is-live-game";

export function InstrumentNotFound({ id }: { id: string }): ReactNode {
  const t = useTranslations("markets");
  const inGame = useGamePath();
  const isLive = useIsLiveGame();
  return (
    <NotFoundState
      title={t(isLive ? "live.notFound" : "notFound", { id })}
      text={t("notFoundText")}
      back={{ href: inGame("/markets"), label: t("browse") }}
    />
  );
}

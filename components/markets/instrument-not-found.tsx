"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { NotFoundState } from "@/components/ui/not-found-state";
import { useGamePath } from "@/lib/client/current-game";

export function InstrumentNotFound({ id }: { id: string }): ReactNode {
  const t = useTranslations("markets");
  const inGame = useGamePath();
  return (
    <NotFoundState
      title={t("notFound", { id })}
      text={t("notFoundText")}
      back={{ href: inGame("/markets"), label: t("browse") }}
    />
  );
}

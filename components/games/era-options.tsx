"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useEras } from "@/lib/client/datasets/era-queries";
import { ERA } from "./new-game-values";

/** For a select of a game's prices. There are none where the install has no real history. */
export function EraOptions(): ReactNode {
  const t = useTranslations("lesson.world");
  const eras = useEras().data;
  if (!eras?.available) return null;
  return (
    <optgroup label={t("real")}>
      <option value={ERA}>{t("drawn")}</option>
      {eras.content.map(({ startYear, endYear, name }) => (
        <option key={startYear} value={ERA + String(startYear)}>
          {startYear}–{endYear}: {name}
        </option>
      ))}
    </optgroup>
  );
}

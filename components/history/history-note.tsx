"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Notice } from "@/components/ui/notice";

/** The credit, and what is averaged or estimated, for a game or dataset of real history. It names no era. */
export function HistoryNote({ of }: { of: { realHistory: boolean } }): ReactNode {
  const t = useTranslations("history");
  return <Notice quiet>{of.realHistory && t("note")}</Notice>;
}

"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Notice } from "@/components/ui/notice";
import type { DatasetList } from "@/lib/contract/datasets";

/** Says why a list of datasets lacks some. */
export function HiddenDatasetsNotice({
  games = [],
}: {
  games?: DatasetList["hiddenBy"];
}): ReactNode {
  const t = useTranslations("datasets.hidden");
  const blindGames = games.filter(({ blind }) => blind);
  const named = blindGames.length > 0 ? blindGames : games;
  const values = { count: named.length, games: named.map(({ name }) => name).join(", ") };
  return <Notice>{named.length > 0 && t(blindGames.length > 0 ? "all" : "some", values)}</Notice>;
}

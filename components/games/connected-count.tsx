"use client";

import { useQuery } from "@tanstack/react-query";
import clsx from "clsx";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { contractQuery, SAME_EACH_DAY } from "@/lib/client/api/contract-query";
import { getPresenceContract } from "@/lib/contract/presence";
import { SECOND_MS } from "@/lib/domain/time/time";

const REFRESH_MS = 5 * SECOND_MS;

/** For hosts. Nothing while the count is unknown, as an old one would mislead. */
export function ConnectedCount({
  gameId,
  section,
}: {
  gameId: string;
  section?: string;
}): ReactNode {
  const t = useTranslations("address");
  const { data, isError } = useQuery({
    ...contractQuery(
      getPresenceContract,
      { params: { id: gameId }, query: { section } },
      SAME_EACH_DAY,
    ),
    refetchInterval: REFRESH_MS,
  });
  if (!data || isError) return null;
  const { connectedCount: count, playerCount: total } = data;
  return (
    <p className="flex items-center gap-[0.5em] font-medium tabular-nums">
      <span
        aria-hidden
        className={clsx("size-[0.6em] shrink-0 rounded-full", count > 0 ? "bg-gain" : "bg-edge")}
      />
      {t("connected", { count, total })}
    </p>
  );
}

"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { Change } from "@/components/ui/change";
import { QueryState } from "@/components/ui/query-state";
import { contractQuery } from "@/lib/client/api/contract-query";
import { usePaced } from "@/lib/client/results/debrief-queries";
import { getTurnedDownContract, type TurnedDownResource } from "@/lib/contract/contributions";
import type { GameResource } from "@/lib/contract/games";
import { DealSummary } from "./deal-summary";

function TurnedDown({ content, count, currency }: TurnedDownResource): ReactNode {
  const t = useTranslations("room.turnedDown");
  if (count === 0) return <p className="text-muted">{t("none")}</p>;
  return (
    <div className="flex flex-col gap-3">
      <ol className="divide-y">
        {content.map((deal) => (
          <DealSummary key={deal.id} deal={deal} by={deal.fullName ?? deal.userId}>
            {deal.gain === null ? (
              <span className="font-normal whitespace-nowrap text-muted">{t("unknown")}</span>
            ) : (
              <Change amount={deal.gain} currency={currency} className="whitespace-nowrap" />
            )}
          </DealSummary>
        ))}
      </ol>
      <p className="border-t pt-3 text-[13px] text-muted">
        {count > content.length && `${t("newest", { shown: content.length, count })} `}
        {content.some(({ gain }) => gain === null) && `${t("unknownText")} `}
        {t("luck")}
      </p>
    </div>
  );
}

export function TurnedDownCard({ id, game }: { id: string; game: GameResource }): ReactNode {
  const t = useTranslations("room.turnedDown");
  const query = usePaced(contractQuery(getTurnedDownContract, { params: { id } }), game);
  return (
    <Card title={t("title")} description={t("text")}>
      <QueryState query={query}>{(turnedDown) => <TurnedDown {...turnedDown} />}</QueryState>
    </Card>
  );
}

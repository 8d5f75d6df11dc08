"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { CauseList } from "@/components/ui/cause-list";
import { FigureRow } from "@/components/ui/figures";
import { Notice } from "@/components/ui/notice";
import { useFormat } from "@/lib/client/browser/format";
import type { ProviderHealth } from "@/lib/contract/provider";

function Verdict({ health }: { health: ProviderHealth }): ReactNode {
  const t = useTranslations("provider.health");
  const format = useFormat();
  const { lastFailure, blockedUntil, failingTickers, lastSuccessAt } = health;
  if (lastFailure?.ongoing) {
    return (
      <Notice tone="error">
        {lastFailure.reason}{" "}
        {blockedUntil && t("blocked", { time: format.moment(blockedUntil, "medium") })} {t("stale")}
      </Notice>
    );
  }
  if (failingTickers.length > 0) return <Notice tone="warn">{t("someFailing")}</Notice>;
  if (health.doubts.length > 0) return <Notice tone="warn">{t("someDoubts")}</Notice>;
  return lastSuccessAt ? <Notice tone="success">{t("well")}</Notice> : <Notice>{t("idle")}</Notice>;
}

export function ProviderHealthCard({ health }: { health: ProviderHealth }): ReactNode {
  const t = useTranslations("provider.health");
  const format = useFormat();
  const { requestsThisMinute: used, requestsPerMinute: budget, lastFailure } = health;
  const when = (date: string | null | undefined): string =>
    date ? format.moment(date, "medium") : t("never");
  return (
    <Card title={t("title")}>
      <div className="flex flex-col gap-3">
        <Verdict health={health} />
        <dl>
          <FigureRow label={t("requests")}>{t("ofBudget", { used, budget })}</FigureRow>
          <FigureRow label={t("lastSuccess")}>{when(health.lastSuccessAt)}</FigureRow>
          <FigureRow label={t("lastFailure")}>
            {when(lastFailure?.date)}
            {lastFailure?.ongoing === false && (
              <p className="text-[13px] text-muted">{lastFailure.reason}</p>
            )}
          </FigureRow>
        </dl>
        <CauseList label={t("failing")} failures={health.failingTickers} />
        <CauseList
          label={t("doubts")}
          failures={health.doubts.map(({ ticker, description }) => ({
            ticker,
            reason: description,
          }))}
        />
      </div>
    </Card>
  );
}

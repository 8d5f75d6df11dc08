"use client";

import { Radio } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";

/** A live list leaves out what the provider has not priced, which can be all of it. */
export function NoLivePrices(props: { isBusy: boolean; onRetry: () => void }): ReactNode {
  const t = useTranslations();
  return (
    <EmptyState
      icon={Radio}
      title={t("markets.live.noPrices")}
      text={t("markets.live.noPricesText")}
    >
      <Button busy={props.isBusy} onClick={props.onRetry}>
        {t("common.retry")}
      </Button>
    </EmptyState>
  );
}

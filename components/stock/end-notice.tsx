"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Notice } from "@/components/ui/notice";
import { useFormat } from "@/lib/client/browser/format";
import type { FactsResource } from "@/lib/contract/facts";

export function EndNotice({ name, facts }: { name: string; facts: FactsResource }): ReactNode {
  const t = useTranslations("company.end");
  const format = useFormat();
  if (!facts.end) return null;
  const { reason, date, price } = facts.end;
  return (
    <Notice tone="warn">
      <strong className="font-semibold">
        {t(reason ?? "UNKNOWN", { name, date: format.moment(date) })}
      </strong>{" "}
      {t("paid", { price: format.price(price, facts.currency) })}
    </Notice>
  );
}

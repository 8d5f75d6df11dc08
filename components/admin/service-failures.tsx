"use client";

import { useQuery } from "@tanstack/react-query";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Notice } from "@/components/ui/notice";
import { contractQuery } from "@/lib/client/api/contract-query";
import { useFormat } from "@/lib/client/browser/format";
import { getServiceFailuresContract } from "@/lib/contract/service-failures";

/** Shows nothing while all is well. */
export function ServiceFailures(): ReactNode {
  const t = useTranslations("admin.serviceFailures");
  const format = useFormat();
  const { data } = useQuery(contractQuery(getServiceFailuresContract, {}));
  return data?.failures.map(({ service, date, reason }) => (
    <Notice key={service} tone="warn">
      <p className="font-medium">{t(service)}</p>
      <p>{reason}</p>
      <p className="text-muted">{t("when", { time: format.moment(date, "medium") })}</p>
    </Notice>
  ));
}

"use client";

import { Bell } from "lucide-react";
import { useTranslations } from "next-intl";
import { useEffect, useState, type ReactNode } from "react";
import { GameLink } from "@/components/frame/game-link";
import { MembersOnly } from "@/components/frame/sign-in-prompt";
import { buttonClass } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { PageHeader } from "@/components/ui/page-header";
import { PagedList } from "@/components/ui/paged-list";
import { useUrlState } from "@/lib/client/browser/use-url-state";
import { useAlerts, useMarkAlertsSeen } from "@/lib/client/market/alert-queries";
import { listAlertsContract, type AlertResource } from "@/lib/contract/alerts";
import { MAX_PAGE_SIZE } from "@/lib/contract/paging";
import { AlertTable } from "./alert-table";

/** Showing an alert marks it as seen. It keeps its "New" until the page is left. */
function useNewIds(alerts: readonly AlertResource[] | undefined): ReadonlySet<string> {
  const { mutate: markSeen } = useMarkAlertsSeen();
  const [{ all, latest }, setNew] = useState({ all: new Set<string>(), latest: [] as string[] });
  const arrived = (alerts ?? [])
    .filter(({ id, status, seen }) => status === "TRIGGERED" && !seen && !all.has(id))
    .map(({ id }) => id);
  if (arrived.length > 0) setNew({ all: new Set([...all, ...arrived]), latest: arrived });
  useEffect(() => {
    if (latest.length > 0) markSeen(latest);
  }, [latest, markSeen]);
  return all;
}

function OwnAlerts(): ReactNode {
  const t = useTranslations("watchlist");
  const [{ page }, change] = useUrlState({ page: "0" }, listAlertsContract.query);
  const query = useAlerts({ page, size: MAX_PAGE_SIZE });
  const newIds = useNewIds(query.data?.content);
  const rankOf = ({ id, status }: AlertResource): number => {
    if (newIds.has(id)) return 0;
    return status === "WAITING" ? 1 : 2;
  };
  const empty = (
    <EmptyState icon={Bell} title={t("alerts.none")} text={t("alerts.noneText")}>
      <GameLink href="/markets" className={buttonClass({})}>
        {t("find")}
      </GameLink>
    </EmptyState>
  );
  return (
    <>
      <PageHeader title={t("alerts.title")} description={t("alerts.text")} />
      <Card flush>
        <PagedList query={query} empty={empty} onPage={(to) => change({ page: to })}>
          {(alerts, download) => (
            <AlertTable
              label={t("alerts.title")}
              alerts={[...alerts].sort((a, b) => rankOf(a) - rankOf(b))}
              newIds={newIds}
              download={download}
            />
          )}
        </PagedList>
      </Card>
    </>
  );
}

export function AlertsScreen(): ReactNode {
  return <MembersOnly>{() => <OwnAlerts />}</MembersOnly>;
}

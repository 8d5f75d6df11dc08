"use client";

import { ScrollText } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { DataTable, type Column } from "@/components/ui/data-table";
import { EmptyState } from "@/components/ui/empty-state";
import { PagedList } from "@/components/ui/paged-list";
import { ADMIN_PAGE_SIZE, useAuditRecords } from "@/lib/client/admin-queries";
import { SIGNED, useFormat } from "@/lib/client/format";
import { useUrlState } from "@/lib/client/use-url-state";
import { listAuditRecordsContract, type AuditRecordResource } from "@/lib/contract/audit";

const DEFAULTS = { sort: "date,desc", page: "0" };

function useDetailText({ action, detail }: AuditRecordResource): string {
  const t = useTranslations();
  const format = useFormat();
  if (action === "COMMENT_REMOVED") return "";
  if (action === "ROLE_CHANGED") {
    return `${t(`admin.users.${detail.from}`)} → ${t(`admin.users.${detail.to}`)}`;
  }
  const { type, ticker, quantity, amount, currency, date } = detail;
  return [
    t(`ticket.done.${type}`, { ticker, quantity: format.number(quantity) }),
    format.money(amount, currency, SIGNED),
    format.moment(date),
  ].join(" · ");
}

function AuditEvent({ record }: { record: AuditRecordResource }): ReactNode {
  const t = useTranslations();
  const format = useFormat();
  const { action, actorId, subjectId, reason } = record;
  const erased = t("admin.audit.erasedUser");
  const detailText = useDetailText(record);
  return (
    <div className="py-1 wrap-anywhere">
      <p className="text-xs text-muted sm:hidden">{format.moment(record.date)}</p>
      <p className="font-medium">
        {t(`admin.audit.${action}`, { actor: actorId ?? erased, subject: subjectId ?? erased })}
      </p>
      <p className="text-[13px] text-muted">{detailText}</p>
      {reason && <p className="text-[13px]">{t("admin.audit.reason", { reason })}</p>}
    </div>
  );
}

export function AuditTab(): ReactNode {
  const t = useTranslations("admin.audit");
  const format = useFormat();
  const [state, setState] = useUrlState(DEFAULTS, listAuditRecordsContract.query);
  const query = useAuditRecords({ ...state, size: ADMIN_PAGE_SIZE });
  const columns: Column<AuditRecordResource>[] = [
    { id: "event", header: t("what"), grow: true, cell: (row) => <AuditEvent record={row} /> },
    {
      id: "date",
      header: t("when"),
      sortField: "date",
      numeric: true,
      from: "sm",
      cell: ({ date }) => format.moment(date),
    },
  ];
  return (
    <Card flush title={t("title")} description={t("text")}>
      <PagedList
        query={query}
        empty={<EmptyState icon={ScrollText} title={t("empty")} text={t("emptyText")} />}
        onPage={(number) => setState({ page: number })}
      >
        {(content) => (
          <DataTable
            label={t("title")}
            columns={columns}
            rows={content}
            rowKey={({ id }) => id}
            sort={state.sort}
            onSort={(sort) => setState({ sort })}
          />
        )}
      </PagedList>
    </Card>
  );
}

"use client";

import { ScrollText } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useTradeHeadline } from "@/components/ticket/use-trade-headline";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { DataTable, type Column } from "@/components/ui/data-table";
import { EmptyState } from "@/components/ui/empty-state";
import { Field, Select } from "@/components/ui/field";
import { PagedList } from "@/components/ui/paged-list";
import { SearchInput } from "@/components/ui/search-input";
import { ADMIN_PAGE_SIZE, useAuditRecords } from "@/lib/client/account/admin-queries";
import { useFormat } from "@/lib/client/browser/format";
import { useUrlState, withoutBlanks } from "@/lib/client/browser/use-url-state";
import {
  AUDIT_ACTIONS,
  listAuditRecordsContract,
  type AuditRecordResource,
} from "@/lib/contract/audit";
import { auditDetail } from "./audit-detail";

const NO_FILTERS = { action: "", user: "" };
const DEFAULTS = { ...NO_FILTERS, sort: "date,desc", page: "0" };

function sentenceOf(
  { action, actorId, subjectId }: AuditRecordResource,
  t: ReturnType<typeof useTranslations>,
): string {
  const erased = t("admin.audit.erasedUser");
  return t(`admin.audit.${action}`, { actor: actorId ?? erased, subject: subjectId ?? erased });
}

function AuditEvent({ record }: { record: AuditRecordResource }): ReactNode {
  const t = useTranslations();
  const format = useFormat();
  const { reason } = record;
  const detailText = auditDetail(record, t, format, useTradeHeadline());
  return (
    <div className="py-1 wrap-anywhere">
      <p className="text-xs text-muted sm:hidden">{format.moment(record.date)}</p>
      <p className="font-medium">{sentenceOf(record, t)}</p>
      {detailText && <p className="text-[13px] text-muted">{detailText}</p>}
      {reason && <p className="text-[13px]">{t("admin.audit.reason", { reason })}</p>}
    </div>
  );
}

function Filters({
  state,
  onChange,
}: {
  state: typeof NO_FILTERS;
  onChange: (changes: Partial<typeof NO_FILTERS>) => void;
}): ReactNode {
  const t = useTranslations();
  return (
    <div role="search" className="grid gap-2 px-4 pb-3 sm:grid-cols-2 lg:grid-cols-4">
      <SearchInput
        label={t("auth.username")}
        value={state.user}
        onChange={(user) => onChange({ user })}
      />
      <Field hideLabel label={t("admin.audit.action")}>
        <Select value={state.action} onChange={({ target }) => onChange({ action: target.value })}>
          <option value="">{t("admin.audit.allActions")}</option>
          {AUDIT_ACTIONS.map((action) => (
            <option key={action} value={action}>
              {t(`admin.audit.actions.${action}`)}
            </option>
          ))}
        </Select>
      </Field>
    </div>
  );
}

function NoMatch({ onClear }: { onClear: () => void }): ReactNode {
  const t = useTranslations();
  return (
    <EmptyState title={t("admin.audit.noMatch")} text={t("admin.audit.noMatchText")}>
      <Button onClick={onClear}>{t("common.clearFilters")}</Button>
    </EmptyState>
  );
}

export function AuditTab(): ReactNode {
  const t = useTranslations("admin.audit");
  const words = useTranslations();
  const headlineOf = useTradeHeadline();
  const format = useFormat();
  const [state, setState] = useUrlState(DEFAULTS, listAuditRecordsContract.query);
  const query = useAuditRecords({
    ...withoutBlanks(state),
    action: AUDIT_ACTIONS.find((known) => known === state.action),
    size: ADMIN_PAGE_SIZE,
  });
  const columns: Column<AuditRecordResource>[] = [
    {
      id: "event",
      file: [
        { header: t("what"), text: (row) => sentenceOf(row, words) },
        {
          header: words("ticket.details"),
          text: (row) => auditDetail(row, words, format, headlineOf),
        },
        { header: words("ticket.note"), text: (row) => row.reason },
      ],
      header: t("what"),
      grow: true,
      cell: (row) => <AuditEvent record={row} />,
    },
    {
      id: "date",
      file: { moment: (row) => row.date },
      header: t("when"),
      sortField: "date",
      numeric: true,
      from: "sm",
      cell: ({ date }) => format.moment(date),
    },
  ];
  return (
    <Card flush title={t("title")} description={t("text")}>
      <Filters state={state} onChange={setState} />
      <PagedList
        query={query}
        empty={
          state.action || state.user ? (
            <NoMatch onClear={() => setState(NO_FILTERS)} />
          ) : (
            <EmptyState icon={ScrollText} title={t("empty")} text={t("emptyText")} />
          )
        }
        onPage={(number) => setState({ page: number })}
      >
        {(content, download) => (
          <DataTable
            label={t("title")}
            columns={columns}
            rows={content}
            download={download}
            rowKey={({ id }) => id}
            sort={state.sort}
            onSort={(sort) => setState({ sort })}
          />
        )}
      </PagedList>
    </Card>
  );
}

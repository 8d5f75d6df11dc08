import type { useTranslations } from "next-intl";
import type { WordedTrade } from "@/components/contracts/use-trade-words";
import { SIGNED, type Format } from "@/lib/client/browser/format";
import type { AuditRecordResource } from "@/lib/contract/audit";

/** The line under an audit record's sentence, where it has one. */
export function auditDetail(
  { action, detail }: AuditRecordResource,
  t: ReturnType<typeof useTranslations>,
  format: Format,
  headlineOf: (trade: WordedTrade) => string,
): string | null {
  if (!detail) return null;
  switch (action) {
    case "ROLE_CHANGED":
      return `${t(`admin.users.${detail.from}`)} → ${t(`admin.users.${detail.to}`)}`;
    case "DETAILS_CHANGED":
      return detail.fields.map((field) => t(`admin.audit.fields.${field}`)).join(", ");
    case "ACCOUNT_DELETED":
      return t(`admin.users.${detail.role}`);
    case "PROVIDER_CHANGED":
      return t("admin.audit.provider", { name: detail.name ?? "none" });
    case "DATASET_PUBLISHED":
    case "DATASET_WITHDRAWN":
    case "HOST_APPOINTED":
    case "BACKUP_DOWNLOADED":
      return detail.name;
    case "TRANSACTION_DELETED": {
      const { amount, currency, date } = detail;
      return [headlineOf(detail), format.money(amount, currency, SIGNED), format.moment(date)].join(
        " · ",
      );
    }
  }
}

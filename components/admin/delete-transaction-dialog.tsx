"use client";

import { useQueryClient } from "@tanstack/react-query";
import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { useTradeHeadline } from "@/components/ticket/use-trade-headline";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { Field, Input } from "@/components/ui/field";
import { FigureRow } from "@/components/ui/figures";
import { api } from "@/lib/client/api/api";
import { invalidate } from "@/lib/client/api/contract-query";
import { SIGNED, useFormat } from "@/lib/client/browser/format";
import { toast } from "@/lib/client/browser/toast";
import { invalidateTrading } from "@/lib/client/trading/portfolio-queries";
import { listAuditRecordsContract } from "@/lib/contract/audit";
import { deleteTransactionContract, type TransactionResource } from "@/lib/contract/transactions";
import { listUsersContract } from "@/lib/contract/users";
import { TransactionGame } from "./transaction-game";

export function DeleteTransactionDialog(props: {
  transaction: TransactionResource;
  onClose: () => void;
}): ReactNode {
  const { transaction, onClose } = props;
  const { id, userId, date, amount, currency } = transaction;
  const t = useTranslations("admin.transactions");
  const format = useFormat();
  const client = useQueryClient();
  const headlineOf = useTradeHeadline();
  const [reason, setReason] = useState("");
  const erase = async (): Promise<void> => {
    await api(deleteTransactionContract, { params: { id }, query: { reason: reason.trim() } });
    toast.success(t("deleted"));
    void invalidate(client, listAuditRecordsContract, listUsersContract);
    await invalidateTrading(client);
  };
  return (
    <ConfirmDialog
      title={t("question")}
      description={t("consequence")}
      confirmLabel={t("delete")}
      onConfirm={erase}
      onClose={onClose}
    >
      <dl className="rounded-lg bg-subtle px-3 py-1.5">
        <FigureRow label={t("trade")}>{headlineOf(transaction)}</FigureRow>
        <FigureRow label={t("player")}>{userId || t("team")}</FigureRow>
        <FigureRow label={t("game")}>
          <TransactionGame gameId={transaction.gameId} />
        </FigureRow>
        <FigureRow label={t("gameDate")}>{format.moment(date)}</FigureRow>
        <FigureRow label={t("amount")}>{format.money(amount, currency, SIGNED)}</FigureRow>
      </dl>
      <Field label={t("reason")} hint={t("reasonHint")}>
        <Input
          autoComplete="off"
          value={reason}
          onChange={({ target }) => setReason(target.value)}
        />
      </Field>
    </ConfirmDialog>
  );
}

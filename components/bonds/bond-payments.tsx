"use client";

import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { DataTable, type Column } from "@/components/ui/data-table";
import { useFormat } from "@/lib/client/browser/format";
import type { BondOutlook } from "@/lib/contract/bonds";
import { Decimal, sum } from "@/lib/domain/money/decimal";

type Payment = BondOutlook["payments"][number];

const NEXT_SHOWN = 4;

interface BondPaymentsProps {
  payments: Payment[];
  currency: string;
  /** What the reader holds. A short's is negative, as is what it gets. */
  quantity: string | undefined;
}

export function BondPayments({ payments, currency, quantity }: BondPaymentsProps): ReactNode {
  const t = useTranslations("bonds.payments");
  const format = useFormat();
  const [showsAll, setShowsAll] = useState(false);
  const last = payments.at(-1);
  // As the ledger rounds: against the trader.
  const own = ({ amount }: Payment): string =>
    new Decimal(amount).times(quantity ?? 0).toFixed(2, Decimal.ROUND_FLOOR);
  const columns: Column<Payment>[] = [
    {
      id: "date",
      header: t("date"),
      file: { moment: ({ date }) => date },
      cell: (payment) => (
        <>
          {format.moment(payment.date)}
          {payment === last && <span className="block text-xs text-muted">{t("last")}</span>}
        </>
      ),
    },
    {
      id: "amount",
      header: t("each"),
      numeric: true,
      file: { number: ({ amount }) => amount, currency: () => currency },
      cell: ({ amount }) => format.price(amount, currency, { maximumFractionDigits: 4 }),
    },
  ];
  if (quantity)
    columns.push({
      id: "own",
      header: t("yours"),
      numeric: true,
      file: { number: own, currency: () => currency },
      cell: (payment) => format.money(own(payment), currency),
    });
  const few = payments.filter((payment, at) => at < NEXT_SHOWN || payment === last);
  const total = format.price(
    sum(payments.map(({ amount }) => new Decimal(amount))).toString(),
    currency,
  );
  return (
    <Card flush title={t("title")} description={t("text", { count: payments.length, total })}>
      <DataTable
        label={t("title")}
        columns={columns}
        rows={showsAll ? payments : few}
        download={payments}
        rowKey={({ date }) => date}
      />
      {few.length < payments.length && (
        <button
          type="button"
          aria-expanded={showsAll}
          className="link mx-4 mb-3 py-1 text-[13px]"
          onClick={() => setShowsAll(!showsAll)}
        >
          {showsAll ? t("fewer") : t("all", { count: payments.length - few.length })}
        </button>
      )}
    </Card>
  );
}

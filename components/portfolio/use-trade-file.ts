import { useTranslations } from "next-intl";
import { useQuantityHeader } from "@/components/contracts/use-quantity-header";
import { verbOf } from "@/components/contracts/use-trade-words";
import type { FileColumn } from "@/lib/client/tables/file-column";
import type { TransactionResource } from "@/lib/contract/transactions";

type Part = "player" | "date" | "trade" | "note" | "price" | "fee" | "amount";

/** The columns that every file of trades is made from. */
export function useTradeFile(): Record<Part, FileColumn<TransactionResource>[]> {
  const t = useTranslations();
  const quantityHeader = useQuantityHeader();
  const currency = (row: TransactionResource): string => row.currency;
  return {
    player: [{ header: t("ticket.player"), text: (row) => row.userId }],
    date: [{ header: t("ticket.date"), moment: (row) => row.date }],
    trade: [
      { header: t("portfolio.type"), text: (row) => t(`common.tradeType.${verbOf(row)}`) },
      { header: quantityHeader, number: (row) => row.quantity },
      { header: t("glossary.ticker.term"), text: (row) => row.ticker },
    ],
    note: [{ header: t("ticket.note"), text: (row) => row.note }],
    price: [
      {
        header: t("ticket.price"),
        number: (row) => row.price,
        currency: (row) => row.priceCurrency,
      },
    ],
    fee: [{ header: t("glossary.fee.term"), number: (row) => row.fee, currency }],
    amount: [{ header: t("portfolio.cashChange"), number: (row) => row.amount, currency }],
  };
}

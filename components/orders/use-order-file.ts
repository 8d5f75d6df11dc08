import { useTranslations } from "next-intl";
import { useQuantityHeader } from "@/components/contracts/use-quantity-header";
import { verbOf } from "@/components/contracts/use-trade-words";
import type { FileColumn } from "@/lib/client/tables/file-column";
import type { OrderResource } from "@/lib/contract/orders";
import type { MakerOf } from "./use-maker";

/** All that the table says of an order in one cell, as the columns of a file. */
export function useOrderFile(makerOf: MakerOf | null): FileColumn<OrderResource>[] {
  const t = useTranslations();
  const quantityHeader = useQuantityHeader();
  return [
    { header: t("portfolio.type"), text: (row) => t(`common.tradeType.${verbOf(row)}`) },
    { header: quantityHeader, number: (row) => row.quantity },
    { header: t("glossary.ticker.term"), text: (row) => row.ticker },
    {
      header: t("ticket.kind"),
      text: ({ origin, kind }) => t(`glossary.${origin === "PLAYER" ? kind : origin}.term`),
    },
    {
      header: t("admin.users.status"),
      text: ({ status }) => t(`orders.status.${status}`),
    },
    { header: t("ticket.details"), text: (row) => row.reason },
    ...(makerOf ? [{ header: t("proposals.maker.column"), text: makerOf }] : []),
    { header: t("ticket.note"), text: (row) => row.note },
    { header: t("glossary.TAKE_PROFIT.term"), number: (row) => row.takeProfit },
    { header: t("glossary.STOP_LOSS.term"), number: (row) => row.stopLoss },
  ];
}

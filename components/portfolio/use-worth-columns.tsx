import { useTranslations } from "next-intl";
import { StaleBadge } from "@/components/markets/instrument-cells";
import { Change } from "@/components/ui/change";
import type { Column } from "@/components/ui/data-table";
import { Term } from "@/components/ui/term";
import { useFormat } from "@/lib/client/browser/format";
import type { PositionResource } from "@/lib/contract/portfolios";

/** Price, cost, value and profit, which every table of positions ends with. */
export function useWorthColumns(currency: string): Column<PositionResource>[] {
  const t = useTranslations();
  const format = useFormat();
  return [
    {
      id: "price",
      file: { number: (row) => row.price, currency: (row) => row.priceCurrency },
      header: t("markets.columns.price"),
      numeric: true,
      from: "md",
      cell: ({ price, priceCurrency }) => format.price(price, priceCurrency),
    },
    {
      id: "cost",
      file: [
        { header: t("glossary.cost.term"), number: (row) => row.cost, currency: () => currency },
      ],
      header: <Term name="cost" />,
      numeric: true,
      from: "sm",
      cell: ({ cost }) => format.money(cost, currency),
    },
    {
      id: "value",
      file: { number: (row) => row.value, currency: () => currency },
      header: t("portfolio.value"),
      numeric: true,
      cell: ({ value, stale }) => (
        <>
          <span className="block font-medium">{format.money(value, currency)}</span>
          {stale && <StaleBadge />}
        </>
      ),
    },
    {
      id: "profit",
      file: [
        {
          header: t("portfolio.profit"),
          number: (row) => row.unrealizedProfit,
          currency: () => currency,
        },
        { header: t("portfolio.profit"), percent: (row) => row.unrealizedProfitPercent },
      ],
      header: <Term name="unrealizedProfit">{t("portfolio.profit")}</Term>,
      numeric: true,
      cell: (row) => (
        <>
          <Change amount={row.unrealizedProfit} currency={currency} className="block" />{" "}
          <Change percent={row.unrealizedProfitPercent} className="block text-xs" />
        </>
      ),
    },
  ];
}

"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { GameLink } from "@/components/frame/game-link";
import { Card } from "@/components/ui/card";
import { DataTable, type Column } from "@/components/ui/data-table";
import { QueryState } from "@/components/ui/query-state";
import { useFormat } from "@/lib/client/browser/format";
import { useUrlState } from "@/lib/client/browser/use-url-state";
import { useStocks } from "@/lib/client/market/market-queries";
import { stockPath } from "@/lib/client/market/page-paths";
import type { BondResource } from "@/lib/contract/bonds";
import type { StockResource } from "@/lib/contract/market";
import { MAX_PAGE_SIZE } from "@/lib/contract/paging";
import { useBondFormat } from "./use-bond-format";
import { YieldCurveCard } from "./yield-curve";

type Row = Pick<StockResource, "id" | "currency" | "dailyLatestValue"> & BondResource;

const SORT_FIELDS = ["yearsLeft", "couponPercent", "yieldPercent", "duration"] as const;

function useColumns(): Column<Row>[] {
  const t = useTranslations("bonds");
  const words = useTranslations();
  const format = useFormat();
  const { rate, years } = useBondFormat();
  const percent = (id: "couponPercent" | "yieldPercent", header: string): Column<Row> => ({
    ...{ id, header, sortField: id, numeric: true, narrow: true },
    file: { percent: (row) => row[id] },
    cell: (row) => rate(row[id] ?? "0"),
  });
  const money = (
    id: "cleanPrice" | "accruedInterest" | "dailyLatestValue",
    header: string,
    from: Column<Row>["from"],
  ): Column<Row> => ({
    ...{ id, header, from, numeric: true, narrow: true },
    file: { number: (row) => row[id], currency: (row) => row.currency },
    cell: (row) => format.price(row[id], row.currency, { maximumFractionDigits: 2 }),
  });
  return [
    {
      id: "maturity",
      header: t("terms.maturity.term"),
      sortField: "yearsLeft",
      file: [
        { header: words("glossary.ticker.term"), text: (row) => row.id },
        { header: t("terms.maturity.term"), moment: (row) => row.maturityDate },
      ],
      cell: (row) => (
        <GameLink href={stockPath(row.id)} className="group block">
          <span className="block font-medium group-hover:underline">
            {format.moment(row.maturityDate)}
          </span>
          <span className="block text-xs text-muted">{row.id}</span>
        </GameLink>
      ),
    },
    { ...percent("couponPercent", t("terms.coupon.term")), from: "sm" },
    percent("yieldPercent", t("terms.yield.term")),
    {
      ...{ id: "duration", sortField: "duration", numeric: true, narrow: true },
      header: t("terms.duration.term"),
      file: { number: (row) => row.duration },
      cell: (row) => years(row.duration ?? "0"),
    },
    money("cleanPrice", t("terms.cleanPrice.term"), "xl"),
    money("accruedInterest", t("terms.accrued.term"), "xl"),
    money("dailyLatestValue", words("markets.columns.price"), "sm"),
  ];
}

/** At most 47 are outstanding, so one page holds them all and is sorted here. */
function BondList({ bonds }: { bonds: readonly StockResource[] }): ReactNode {
  const t = useTranslations("bonds");
  const [{ order }, change] = useUrlState({ order: "yearsLeft,asc" });
  const [asked, direction] = order.split(",");
  const field = SORT_FIELDS.find((name) => name === asked) ?? "yearsLeft";
  const sign = direction === "desc" ? -1 : 1;
  const rows = bonds
    .flatMap(({ bond, ...stock }) => (bond ? { ...stock, ...bond } : []))
    .sort((a, b) => sign * (Number(a[field]) - Number(b[field])));
  return (
    <Card flush title={t("list")} description={t("listText")}>
      <DataTable
        label={t("list")}
        columns={useColumns()}
        rows={rows}
        download={rows}
        rowKey={({ id }) => id}
        sort={order}
        onSort={(chosen) => change({ order: chosen })}
      />
    </Card>
  );
}

export function BondMarket(): ReactNode {
  const t = useTranslations("bonds");
  return (
    <QueryState query={useStocks({ kind: "BOND", size: MAX_PAGE_SIZE })}>
      {({ content, yieldCurve }) => (
        <div className="grid grid-cols-1 items-start gap-4 lg:grid-cols-[minmax(0,1fr)_22rem]">
          <BondList bonds={content} />
          <div className="flex flex-col gap-4">
            {yieldCurve && <YieldCurveCard curve={yieldCurve} />}
            <Card title={t("words")}>
              <dl className="flex flex-col gap-3 text-[13px]">
                {(["coupon", "yield", "duration"] as const).map((name) => (
                  <div key={name}>
                    <dt className="font-medium">{t(`terms.${name}.term`)}</dt>
                    <dd className="text-muted">{t(`terms.${name}.meaning`)}</dd>
                  </div>
                ))}
              </dl>
            </Card>
          </div>
        </div>
      )}
    </QueryState>
  );
}

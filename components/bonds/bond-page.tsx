"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useContractName } from "@/components/contracts/use-contract-name";
import { Reworded } from "@/components/frame/reworded";
import { Card } from "@/components/ui/card";
import { Figure } from "@/components/ui/figures";
import { Notice } from "@/components/ui/notice";
import { Term } from "@/components/ui/term";
import { useFormat } from "@/lib/client/browser/format";
import { usePortfolio } from "@/lib/client/trading/portfolio-queries";
import type { GameResource } from "@/lib/contract/games";
import type { StockDetail } from "@/lib/contract/market";
import { BondPayments } from "./bond-payments";
import { useBondFormat } from "./use-bond-format";
import { YieldMoves } from "./yield-moves";

interface AsBondProps {
  stock: StockDetail;
  children: (named: StockDetail) => ReactNode;
}

/** Gives the page of a stock a bond's words, and the bond a name in the reader's language. */
export function AsBond({ stock, children }: AsBondProps): ReactNode {
  const nameOf = useContractName();
  return <Reworded group="bond">{children({ ...stock, name: nameOf(stock.id) })}</Reworded>;
}

export function BondGlance({ stock: { bond, currency } }: { stock: StockDetail }): ReactNode {
  const t = useTranslations("bonds");
  const format = useFormat();
  const { rate, years } = useBondFormat();
  if (!bond) return null;
  const date = format.moment(bond.maturityDate);
  const repaid = format.price("100", currency);
  if (bond.yieldPercent === null || bond.duration === null)
    return <Notice tone="warn">{t("matured", { date, repaid })}</Notice>;
  const figures = {
    yield: rate(bond.yieldPercent),
    coupon: rate(bond.couponPercent),
    maturity: date,
    duration: years(bond.duration),
    cleanPrice: format.price(bond.cleanPrice, currency),
    accrued: format.price(bond.accruedInterest, currency, { maximumFractionDigits: 2 }),
  };
  const coupon = format.exactPrice(String(Number(bond.couponPercent) / 2), currency);
  return (
    <>
      <p>{t("about", { coupon, repaid, date })}</p>
      <Card title={t("glance")}>
        <dl className="grid grid-cols-2 gap-4 sm:grid-cols-3">
          {Object.entries(figures).map(([name, figure]) => (
            <Figure key={name} label={<Term area="bonds.terms" name={name} />}>
              {figure}
            </Figure>
          ))}
        </dl>
        <p className="mt-3 text-[13px] text-muted">{t("fullPrice")}</p>
      </Card>
    </>
  );
}

export function BondOutlook(props: { game: GameResource; stock: StockDetail }): ReactNode {
  const { game, stock } = props;
  const portfolio = usePortfolio(game).data;
  const position = portfolio?.positions.find(({ ticker }) => ticker === stock.id);
  if (!stock.bondOutlook) return null;
  const { yieldMoves, payments } = stock.bondOutlook;
  const holding = portfolio && position && { value: position.value, currency: portfolio.currency };
  return (
    <>
      <YieldMoves stock={stock} moves={yieldMoves} holding={holding} />
      <BondPayments payments={payments} currency={stock.currency} quantity={position?.quantity} />
    </>
  );
}

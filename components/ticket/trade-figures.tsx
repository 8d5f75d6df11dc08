"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { FigureRow } from "@/components/ui/figures";
import { Term } from "@/components/ui/term";
import { useFormat } from "@/lib/client/browser/format";
import type { TransactionResource } from "@/lib/contract/transactions";
import { majorUnitOf } from "@/lib/domain/money/currency";
import { Decimal } from "@/lib/domain/money/decimal";
import { parseOptionId } from "@/lib/domain/prices/option-id";

type PricedTrade = Pick<
  TransactionResource,
  "ticker" | "quantity" | "price" | "priceCurrency" | "fxRate" | "currency" | "fee" | "amount"
>;

/** The rows of a <dl> that a preview and a receipt share, so that the two read alike. */
export function TradeFigures({ trade, done }: { trade: PricedTrade; done?: boolean }): ReactNode {
  const t = useTranslations("ticket");
  const format = useFormat();
  const { quantity, price, priceCurrency, fxRate, currency, fee } = trade;
  const { code, unitsPerMajor } = majorUnitOf(priceCurrency);
  const amount = new Decimal(trade.amount);
  const majorRate = new Decimal(fxRate).times(unitsPerMajor);
  return (
    <>
      <FigureRow label={t(parseOptionId(trade.ticker) ? "contracts" : "shares")}>
        {format.number(quantity)}
      </FigureRow>
      <FigureRow label={t("price")}>{format.exactPrice(price, priceCurrency)}</FigureRow>
      {code !== currency && (
        <FigureRow label={<Term name="exchangeRate" />}>
          1 {code} = {format.rate(majorRate.toString())} {currency}
        </FigureRow>
      )}
      <FigureRow label={<Term name="fee" />}>{format.money(fee, currency)}</FigureRow>
      <FigureRow strong label={t(`${done ? "total" : "estimate"}.${amount.lt(0) ? "out" : "in"}`)}>
        {format.money(amount.abs().toString(), currency)}
      </FigureRow>
    </>
  );
}

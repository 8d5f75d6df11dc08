"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { Change } from "@/components/ui/change";
import { FigureRow } from "@/components/ui/figures";
import { Term } from "@/components/ui/term";
import { useFormat } from "@/lib/client/browser/format";
import { usePortfolio } from "@/lib/client/trading/portfolio-queries";
import type { GameResource } from "@/lib/contract/games";
import { Decimal } from "@/lib/domain/money/decimal";
import { parseOptionId } from "@/lib/domain/prices/option-id";

const LABELS = {
  shares: {
    long: { size: "ticket.shares", average: "stock.averageCost" },
    short: { size: "stock.short.shares", average: "stock.short.average" },
  },
  option: {
    long: { size: "ticket.contracts", average: "options.perContract" },
    short: { size: "options.written", average: "options.perContract" },
  },
};

/** Shows nothing to somebody who holds none of the stock. */
export function PositionCard({ game, ticker }: { game: GameResource; ticker: string }): ReactNode {
  const t = useTranslations();
  const format = useFormat();
  const portfolio = usePortfolio(game).data;
  const position = portfolio?.positions.find((held) => held.ticker === ticker);
  if (!portfolio || !position) return null;
  const { currency } = portfolio;
  const { quantity, cost, value, unrealizedProfit, unrealizedProfitPercent } = position;
  // A short's quantity, cost and value are all negative: its labels say so instead of a sign.
  const isShort = quantity.startsWith("-");
  const size = (figure: string): string =>
    isShort ? new Decimal(figure).neg().toString() : figure;
  const isOption = parseOptionId(ticker) !== null;
  const labels = LABELS[isOption ? "option" : "shares"][isShort ? "short" : "long"];
  return (
    <Card
      title={t("stock.position")}
      action={
        isShort &&
        !isOption && (
          <Badge>
            <Term name="short" />
          </Badge>
        )
      }
    >
      <dl>
        <FigureRow label={t(labels.size)}>{format.number(size(quantity))}</FigureRow>
        <FigureRow label={t(labels.average)}>
          {format.price(new Decimal(cost).div(quantity).toString(), currency)}
        </FigureRow>
        <FigureRow label={isShort ? t("stock.short.received") : <Term name="cost" />}>
          {format.money(size(cost), currency)}
        </FigureRow>
        <FigureRow label={t(isShort ? "stock.short.value" : "portfolio.value")}>
          {format.money(size(value), currency)}
        </FigureRow>
        <FigureRow strong label={<Term name="unrealizedProfit" />}>
          <Change amount={unrealizedProfit} currency={currency} percent={unrealizedProfitPercent} />
        </FigureRow>
      </dl>
    </Card>
  );
}

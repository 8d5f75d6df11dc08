"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { PriceChart } from "@/components/chart/price-chart";
import { useContractName } from "@/components/contracts/use-contract-name";
import { GameLink } from "@/components/frame/game-link";
import { QuoteHeader } from "@/components/markets/quote-header";
import { OpenOrders } from "@/components/orders/open-orders";
import { OwnTrades } from "@/components/stock/own-trades";
import { PositionCard } from "@/components/stock/position-card";
import { TicketSteps } from "@/components/ticket/trade-ticket";
import { Card } from "@/components/ui/card";
import { Figure } from "@/components/ui/figures";
import { Notice } from "@/components/ui/notice";
import { Term } from "@/components/ui/term";
import { useFormat } from "@/lib/client/browser/format";
import { useOption } from "@/lib/client/market/option-queries";
import { stockPath } from "@/lib/client/market/page-paths";
import { useOpenOrders } from "@/lib/client/trading/order-queries";
import { useTransactions } from "@/lib/client/trading/transaction-queries";
import type { GameResource } from "@/lib/contract/games";
import type { OptionTermsResource, StockDetail } from "@/lib/contract/market";
import { MAX_PAGE_SIZE } from "@/lib/contract/paging";
import { Decimal } from "@/lib/domain/money/decimal";
import { ContractTicket } from "./contract-ticket";
import { ModelNote } from "./model-note";

function TermsCard({
  terms,
  currency,
}: {
  terms: OptionTermsResource;
  currency: string;
}): ReactNode {
  const t = useTranslations("options");
  const format = useFormat();
  const { bid, ask, delta, volatilityPercent } = terms;
  const figures = {
    strike: format.price(terms.strike, currency),
    expiry: format.moment(terms.expiry),
    bid: bid && format.price(bid, currency),
    ask: ask && format.price(ask, currency),
    delta: delta && format.number(delta, { maximumFractionDigits: 2 }),
    modelVolatility:
      volatilityPercent && format.percent(volatilityPercent, { minimumFractionDigits: 1 }),
  };
  return (
    <Card title={t("terms")} description={<ModelNote />}>
      <dl className="grid grid-cols-2 gap-4 sm:grid-cols-4">
        <Figure label={t("priceOf", { ticker: terms.underlying })}>
          {format.price(terms.underlyingPrice, currency)}
        </Figure>
        <Figure label={t("multiplier")}>{format.number(terms.multiplier)}</Figure>
        {Object.entries(figures).map(
          ([name, figure]) =>
            figure && (
              <Figure key={name} label={<Term name={name} />}>
                {figure}
              </Figure>
            ),
        )}
      </dl>
    </Card>
  );
}

/** A contract's own page. */
export function OptionScreen({
  game,
  stock,
}: {
  game: GameResource;
  stock: StockDetail;
}): ReactNode {
  const t = useTranslations();
  const format = useFormat();
  const nameOf = useContractName();
  const { id, currency } = stock;
  const terms = useOption(game, id).data?.option ?? stock.option;
  const orders = useOpenOrders(game.portfolioId)?.filter(({ ticker }) => ticker === id) ?? [];
  const trades = useTransactions(
    { portfolio: game.portfolioId ?? undefined, ticker: id, size: MAX_PAGE_SIZE },
    game.portfolioId !== null,
  ).data?.content;
  if (!terms) return null;
  const named = { ...stock, name: nameOf(id, terms.strike) };
  const paid = new Decimal(stock.dailyLatestValue).times(terms.multiplier).toString();
  return (
    <div className="grid grid-cols-1 items-start gap-4 lg:grid-cols-[minmax(0,1fr)_22rem] lg:grid-rows-[auto_1fr]">
      <div className="flex flex-col gap-4">
        <QuoteHeader
          instrument={named}
          facts={
            <>
              <Term name={terms.type === "CALL" ? "call" : "put"} /> ·{" "}
              <GameLink href={stockPath(terms.underlying)} className="link underline">
                {t("ticket.toStock", { ticker: terms.underlying })}
              </GameLink>
            </>
          }
        />
        {stock.ended && (
          <Notice tone="warn">
            {t("options.ended", {
              date: format.moment(stock.lastUpdate),
              paid: format.price(paid, currency),
            })}
          </Notice>
        )}
        <TermsCard terms={terms} currency={currency} />
      </div>
      <div className="flex flex-col gap-4 lg:col-start-2 lg:row-span-2 lg:row-start-1">
        <PositionCard game={game} ticker={id} />
        {!stock.ended && (
          <Card title={t("ticket.title")}>
            <TicketSteps
              game={game}
              stock={stock}
              form={(form) => <ContractTicket {...form} terms={terms} />}
            />
          </Card>
        )}
      </div>
      <div className="flex flex-col gap-4 lg:col-start-1">
        <Card>
          <PriceChart game={game} instrument={named} trades={trades} />
        </Card>
        <OpenOrders orders={orders} ticker={id} />
        {trades && trades.length > 0 && <OwnTrades ticker={id} trades={trades} />}
      </div>
    </div>
  );
}

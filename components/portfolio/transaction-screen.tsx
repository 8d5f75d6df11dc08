"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useContractName } from "@/components/contracts/use-contract-name";
import { MembersOnly } from "@/components/frame/sign-in-prompt";
import { SourceBadge } from "@/components/frame/source-badge";
import { useMaker } from "@/components/orders/use-maker";
import { Receipt } from "@/components/ticket/receipt";
import { useTradeHeadline } from "@/components/ticket/use-trade-headline";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { FigureRow } from "@/components/ui/figures";
import { NotFoundState } from "@/components/ui/not-found-state";
import { PageHeader } from "@/components/ui/page-header";
import { QueryState } from "@/components/ui/query-state";
import { Term } from "@/components/ui/term";
import { useSession } from "@/lib/client/account/session";
import { useFormat } from "@/lib/client/browser/format";
import { pathInGame, useGamePath } from "@/lib/client/games/current-game";
import { useGame } from "@/lib/client/games/game-queries";
import { useGameName } from "@/lib/client/games/use-game-name";
import { stockPath } from "@/lib/client/market/page-paths";
import { useEndedOrder } from "@/lib/client/trading/order-queries";
import { useTransaction } from "@/lib/client/trading/transaction-queries";
import type { TransactionResource } from "@/lib/contract/transactions";

function TransactionDetails({ transaction }: { transaction: TransactionResource }): ReactNode {
  const t = useTranslations("ticket");
  const tMaker = useTranslations("proposals.maker");
  const format = useFormat();
  const headlineOf = useTradeHeadline();
  const contractName = useContractName();
  const nameOf = useGameName();
  const { id, basis, gameId, userId, ticker, priceCurrency } = transaction;
  // The trade's own game, which need not be the one in the bar above.
  const game = useGame(gameId).data;
  const isOwn = useSession().user?.id === userId || game?.portfolioId === transaction.portfolioId;
  const makerOf = useMaker(gameId);
  const order = useEndedOrder(transaction.orderId);
  const prices: Record<string, string> =
    basis.kind === "QUOTE"
      ? { bid: basis.bid, ask: basis.ask }
      : { open: basis.open, high: basis.high, low: basis.low, close: basis.close };
  return (
    <div className="mx-auto flex w-full max-w-lg flex-col gap-4">
      <PageHeader title={headlineOf(transaction)} description={game && nameOf(game)} />
      <Card title={t("receipt")} action={game && <SourceBadge game={game} />}>
        <Receipt transaction={transaction} order={order} />
      </Card>
      <Card title={t("details")}>
        <dl>
          {Object.entries(prices).map(([name, price]) => (
            <FigureRow key={name} label={<Term name={name} period={game?.period} />}>
              {format.exactPrice(price, priceCurrency)}
            </FigureRow>
          ))}
          {makerOf ? (
            <FigureRow label={tMaker("column")}>{makerOf(order ?? transaction)}</FigureRow>
          ) : (
            !isOwn && <FigureRow label={t("player")}>{userId}</FigureRow>
          )}
          <FigureRow label={t("reference")}>{id}</FigureRow>
        </dl>
      </Card>
      <div className="flex flex-wrap gap-2 *:grow">
        {isOwn && (
          <ButtonLink href={pathInGame("/portfolio", gameId)}>{t("toPortfolio")}</ButtonLink>
        )}
        <ButtonLink href={pathInGame(stockPath(ticker), gameId)}>
          {t("toStock", { ticker: contractName(ticker, transaction.strike) })}
        </ButtonLink>
      </div>
    </div>
  );
}

function TransactionById({ id }: { id: string }): ReactNode {
  const t = useTranslations("ticket");
  const inGame = useGamePath();
  const back = { href: inGame("/portfolio"), label: t("toPortfolio") };
  return (
    <QueryState
      query={useTransaction(id)}
      notFound={<NotFoundState title={t("notFound")} text={t("notFoundText")} back={back} />}
    >
      {(transaction) => <TransactionDetails transaction={transaction} />}
    </QueryState>
  );
}

export function TransactionScreen({ id }: { id: string }): ReactNode {
  return <MembersOnly>{() => <TransactionById id={id} />}</MembersOnly>;
}

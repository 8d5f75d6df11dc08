"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Notice } from "@/components/ui/notice";
import { useFormat } from "@/lib/client/browser/format";
import { Decimal } from "@/lib/domain/money/decimal";
import { roomUnderCap, sharesLeft } from "./room";
import type { TicketSubject } from "./use-ticket-order";

/** Why the game's limits would refuse any buy or short of this stock now, or null. */
export function useBarrier(subject: TicketSubject): string | null {
  const t = useTranslations("limits.ticket");
  const format = useFormat();
  const { game, stock, portfolio } = subject;
  const { id: ticker, limits } = stock;
  if (limits?.allowed === false) return t("notAllowed", { ticker });
  if (portfolio.tradesLeft === 0) return t("noTradesLeft");
  if (game.minPrice && limits?.price && new Decimal(limits.price).lt(game.minPrice))
    return t("tooCheap", { ticker, min: format.exactPrice(game.minPrice, portfolio.currency) });
  return sharesLeft(subject)?.isZero() ? t("noSharesLeft", { ticker, period: game.period }) : null;
}

export function Barrier({ text }: { text: string }): ReactNode {
  const t = useTranslations("limits.ticket");
  return (
    <Notice tone="warn" quiet>
      {text} {t("mayClose")}
    </Notice>
  );
}

/** What the game's rules leave for a buy or a short. */
export function RoomHints(subject: TicketSubject): ReactNode {
  const t = useTranslations();
  const format = useFormat();
  const { game, stock, portfolio } = subject;
  const { id: ticker } = stock;
  const percent = format.number(game.maxPositionPercent ?? "0");
  const room = roomUnderCap(subject)?.toString();
  const shares = sharesLeft(subject)?.toString();
  const hints = [
    room && t("ticket.cap", { percent, ticker, room: format.money(room, portfolio.currency) }),
    stock.limits?.capExempt && t("limits.ticket.capExempt", { percent, ticker }),
    shares && t("limits.ticket.sharesLeft", { shares: format.number(shares), period: game.period }),
    portfolio.tradesLeft !== null &&
      t("limits.ticket.tradesLeft", { left: portfolio.tradesLeft, max: game.maxTrades ?? 0 }),
  ].filter((hint) => typeof hint === "string");
  if (hints.length === 0) return null;
  return (
    <div className="-mt-2 flex flex-col gap-1 text-[13px] text-muted">
      {hints.map((hint) => (
        <p key={hint}>{hint}</p>
      ))}
    </div>
  );
}

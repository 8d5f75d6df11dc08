import { useTranslations } from "next-intl";
import { useErrorText } from "@/lib/client/api/use-error-text";
import { useLiveQuote } from "@/lib/client/stream/live-quotes";
import { useUnitRate } from "@/lib/client/trading/ticket-queries";
import { decimalInput } from "@/lib/contract/fields";
import type { GameResource } from "@/lib/contract/games";
import type { StockResource } from "@/lib/contract/market";
import { tradeFields } from "@/lib/contract/orders";
import type { PortfolioResource } from "@/lib/contract/portfolios";
import { validate } from "@/lib/contract/violations";
import type { DecimalText } from "@/lib/domain/money/decimal";
import { directionOf } from "@/lib/domain/orders/order";
import { quantityForAmount } from "./quantity-for-amount";
import { termsOf, type TicketDraft } from "./ticket-draft";

const amountSchema = decimalInput({ places: 2, max: "1000000000000" });

export interface TicketSubject {
  game: GameResource;
  stock: StockResource;
  portfolio: PortfolioResource;
}

/** The shares that a draft stands for, or what is wrong with it. Neither while a rate is loading. */
export function useTicketQuantity(
  { game, stock, portfolio }: TicketSubject,
  draft: TicketDraft,
): { quantity?: DecimalText; fault?: string } {
  const { type, unit, size } = draft;
  const t = useTranslations();
  const errorText = useErrorText();
  const quote = useLiveQuote(stock.id);
  const { rate, error } = useUnitRate(stock.currency, portfolio.currency, unit === "amount");

  const checked = validate(
    unit === "shares" ? tradeFields.quantity : amountSchema,
    size || undefined,
  );
  if (!checked.ok) {
    return { fault: checked.violations.map(({ i18nKey, values }) => t(i18nKey, values)).join(" ") };
  }
  if (unit === "shares") {
    const isRefused = !game.allowFractions && checked.value.includes(".");
    return isRefused ? { fault: t("ticket.wholeShares") } : { quantity: checked.value };
  }
  if (!rate) return { fault: error ? errorText(error) : undefined };
  const { limitPrice, stopPrice } = termsOf(draft);
  const current = (directionOf(type) === 1 ? quote?.ask : quote?.bid) ?? stock.dailyLatestValue;
  const price = [limitPrice, stopPrice].find((level) => Number(level) > 0) ?? current;
  const quantity = quantityForAmount(type, checked.value, rate.times(price), game);
  return quantity.isZero()
    ? { fault: t("ticket.amountTooSmall") }
    : { quantity: quantity.toString() };
}

"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { GameLink } from "@/components/frame/game-link";
import { Notice } from "@/components/ui/notice";
import { useFormat } from "@/lib/client/browser/format";
import { stockPath } from "@/lib/client/market/page-paths";
import type { GameResource } from "@/lib/contract/games";
import type { PortfolioResource, PositionResource } from "@/lib/contract/portfolios";
import { useContractName } from "./use-contract-name";

const WARNING_DAYS = 7;
const MAX_SHOWN = 5;

function Ending({
  position,
  currency,
}: {
  position: PositionResource;
  currency: string;
}): ReactNode {
  const t = useTranslations("contracts.expiry");
  const format = useFormat();
  const nameOf = useContractName();
  const { ticker, quantity, option, priceCurrency } = position;
  if (!option) return null;
  const { underlying, underlyingPrice, payoff, daysLeft, expiry } = option;
  const side = quantity.startsWith("-") ? option.type : "BOUGHT";
  return (
    <li>
      <GameLink href={stockPath(ticker)} className="link font-medium">
        {nameOf(ticker, option.strike)}
      </GameLink>{" "}
      {t("ends", { count: daysLeft, date: format.moment(expiry) })}{" "}
      {underlyingPrice &&
        payoff &&
        t(`${Number(payoff) === 0 ? "nothing" : "settles"}.${side}`, {
          underlying,
          price: format.price(underlyingPrice, priceCurrency),
          amount: format.money(payoff.replace("-", ""), currency),
        })}
    </li>
  );
}

/** Tells of the options that end within a week, and what each would come to at today's price. */
export function ExpiryNotice({
  game,
  portfolio,
}: {
  game: GameResource;
  portfolio: PortfolioResource;
}): ReactNode {
  const t = useTranslations("contracts.expiry");
  const { endDate, clock } = game;
  const ending = portfolio.positions.filter(
    ({ option }) =>
      option && option.daysLeft <= WARNING_DAYS && option.expiry <= (endDate ?? option.expiry),
  );
  if (ending.length === 0 || clock.ended || portfolio.closeDate) return null;
  return (
    // Its figures change with every price.
    <Notice tone="warn" quiet>
      <ul className="flex flex-col gap-1.5">
        {ending.slice(0, MAX_SHOWN).map((position) => (
          <Ending key={position.ticker} position={position} currency={portfolio.currency} />
        ))}
        {ending.length > MAX_SHOWN && <li>{t("more", { count: ending.length - MAX_SHOWN })}</li>}
      </ul>
      <p className="mt-1.5">{t("then")}</p>
    </Notice>
  );
}

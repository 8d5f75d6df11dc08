"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useFormat } from "@/lib/client/browser/format";
import type { GameResource } from "@/lib/contract/games";
import { Rule } from "./rule";

const MAX_NAMED = 30;

export function LimitRules({ game }: { game: GameResource }): ReactNode {
  const t = useTranslations("limits.rules");
  const format = useFormat();
  const { maxTrades, minPrice, maxVolumePercent, allowedTickers, currency, period } = game;
  const explained = (name: string) => ({ label: t(name), hint: t(`${name}Hint`, { period }) });
  return (
    <>
      {maxTrades && <Rule {...explained("maxTrades")}>{format.number(String(maxTrades))}</Rule>}
      {minPrice && currency && (
        <Rule {...explained("minPrice")}>{format.exactPrice(minPrice, currency)}</Rule>
      )}
      {maxVolumePercent && (
        <Rule {...explained("maxVolumePercent")}>
          {format.percent(maxVolumePercent, { minimumFractionDigits: 0, maximumFractionDigits: 4 })}
        </Rule>
      )}
      {allowedTickers && (
        <Rule
          label={t("allowedTickers")}
          hint={t("allowedTickersHint", {
            tickers: allowedTickers.slice(0, MAX_NAMED).join(", "),
            more: Math.max(allowedTickers.length - MAX_NAMED, 0),
          })}
        >
          {allowedTickers.length}
        </Rule>
      )}
    </>
  );
}

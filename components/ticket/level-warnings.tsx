"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useFormat } from "@/lib/client/browser/format";
import { useDebounced } from "@/lib/client/browser/use-debounced";
import { useLive, useLiveQuote } from "@/lib/client/stream/live-quotes";
import type { GameResource } from "@/lib/contract/games";
import type { StockResource } from "@/lib/contract/market";
import { priceInput } from "@/lib/contract/orders";
import { majorUnitOf } from "@/lib/domain/money/currency";
import { Decimal } from "@/lib/domain/money/decimal";
import { levelWarnings, type LevelWarning } from "@/lib/domain/orders/level-warnings";
import { directionOf } from "@/lib/domain/orders/order";
import { Remark } from "./remark";
import type { DraftTerms } from "./ticket-draft";

type Terms = Omit<DraftTerms, "timeInForce"> & { triggered?: boolean };

interface LevelWarningsProps {
  terms: Terms;
  stock: StockResource;
  execution: GameResource["execution"];
}

/** Null for what is not a price yet. */
export function typedLevel(typed: string | null | undefined): Decimal | null {
  const { data } = priceInput.safeParse(typed);
  return data ? new Decimal(data) : null;
}

/** Says what is probably not meant, before the order is sent. It forbids nothing. */
export function LevelWarnings({ terms: typed, stock, execution }: LevelWarningsProps): ReactNode {
  const t = useTranslations("ticket.warnings");
  const format = useFormat();
  // The 2 on the way to 230 is no mistake.
  const terms = JSON.parse(useDebounced(JSON.stringify(typed))) as Terms;
  const { dailyLatestValue: last, stale } = useLive(stock);
  const quote = useLiveQuote(stock.id);
  const { unitsPerMajor } = majorUnitOf(stock.currency);
  const warnings = levelWarnings(
    {
      type: terms.type,
      triggered: terms.triggered ?? false,
      limitPrice: typedLevel(terms.limitPrice),
      stopPrice: typedLevel(terms.stopPrice),
      trailPercent: typedLevel(terms.trailPercent),
      takeProfit: typedLevel(terms.takeProfit),
      stopLoss: typedLevel(terms.stopLoss),
    },
    quote?.last === last ? quote : { bid: last, ask: last },
    unitsPerMajor,
  );
  const price = format.price(last, stock.currency);

  const textOf = (warning: LevelWarning): string => {
    if (warning.cause === "ALREADY_MET") {
      const when = execution === "IMMEDIATE" && !stale ? "atOnce" : "atNextPrice";
      const side = directionOf(terms.type) === 1 ? "buy" : "sell";
      const { kind } = terms;
      const hint = kind === "LIMIT" || kind === "STOP" ? t(`waitsFor.${kind}`, { side }) : "";
      return `${t(when, { price })} ${hint}`;
    }
    const { name, level, inMajorUnits } = warning;
    const far = t("far", { name, level: format.exactPrice(String(level), stock.currency), price });
    const meant = format.number(String(level.times(unitsPerMajor)));
    return inMajorUnits
      ? `${far} ${t("pence", { typed: format.number(String(level)), meant })}`
      : far;
  };

  return warnings.map((warning) => (
    <Remark
      key={"name" in warning ? warning.name : warning.cause}
      tone="warn"
      text={textOf(warning)}
    />
  ));
}

"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { Figure } from "@/components/ui/figures";
import { Term } from "@/components/ui/term";
import { useFormat } from "@/lib/client/browser/format";
import { usePeriod } from "@/lib/client/games/use-period";
import { currencyOf, isStock } from "@/lib/client/market/market-queries";
import { useLive, useLiveQuote } from "@/lib/client/stream/live-quotes";
import type { IndexResource } from "@/lib/contract/market";

export function DayFigures({ instrument }: { instrument: IndexResource }): ReactNode {
  const t = useTranslations("stock");
  const format = useFormat();
  const period = usePeriod();
  const { open, high, low, previousClose } = useLive(instrument);
  const quote = useLiveQuote(instrument.id);
  const sides = isStock(instrument) ? { bid: quote?.bid, ask: quote?.ask } : {};
  return (
    <Card title={t("day", { period })}>
      <dl className="grid grid-cols-2 gap-4 sm:grid-cols-[repeat(auto-fit,minmax(7rem,1fr))]">
        {Object.entries({ previousClose, open, high, low, ...sides }).map(([name, price]) => (
          <Figure key={name} label={<Term name={name} period={period} />}>
            {price ? format.price(price, currencyOf(instrument)) : "–"}
          </Figure>
        ))}
      </dl>
    </Card>
  );
}

"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useLifeText } from "@/components/life/use-life-text";
import type { WorldsResource } from "@/lib/contract/life-debrief";

const DOT = "size-3 shrink-0 rounded-full border-2 border-surface bg-ink";

/** Where three mixes ended in the other worlds, on one scale. */
export function OutcomeRanges(props: {
  worlds: WorldsResource;
  currency: string;
  mixName: string;
}): ReactNode {
  const { worlds, currency, mixName } = props;
  const t = useTranslations("saving.worlds");
  const { money } = useLifeText(currency);
  const { kind } = worlds;
  const rows = [
    { name: t("allSavings"), ...worlds.savings },
    { name: mixName, ...worlds.mix },
    { name: t("allStocks"), ...worlds.stocks },
  ];
  const amounts = rows.flatMap(({ lowest, high, here }) => [lowest, high, here].map(Number));
  const [least, most] = [Math.min(...amounts, 0), Math.max(...amounts, 1)];
  const at = (amount: string): number => (100 * (Number(amount) - least)) / (most - least);
  const place = (from: string, to = from): { left: string; width?: string } => ({
    left: `${String(at(from))}%`,
    ...(to !== from && { width: `${String(at(to) - at(from))}%` }),
  });
  return (
    <div>
      <h3 className="font-semibold">{t("ranges", { kind })}</h3>
      <ul className="mt-2 flex flex-col gap-3">
        {rows.map(({ name, lowest, low, median, high, here }) => (
          <li key={name}>
            <p className="flex flex-wrap justify-between gap-x-3">
              {name}{" "}
              <span className="font-medium tabular-nums">
                {money(low)} – {money(high)}
              </span>
            </p>
            <div className="relative my-1 mr-1.5 flex h-4 items-center">
              <span className="h-px w-full bg-line" />
              <span className="absolute h-full rounded-sm bg-accent/30" style={place(low, high)} />
              <span className="absolute h-full w-0.5 bg-accent" style={place(median)} />
              <span className={`absolute -translate-x-1/2 ${DOT}`} style={place(here)} />
            </div>
            <p className="text-[13px] text-muted">
              {t("range", {
                kind,
                lowest: money(lowest),
                median: money(median),
                here: money(here),
              })}
            </p>
          </li>
        ))}
      </ul>
      <p aria-hidden className="mt-2 flex items-center gap-1.5 text-xs xl:text-[13px]">
        <span className="h-3 w-0.5 bg-accent" /> {t("middle", { kind })}
        <span className={`ml-3 ${DOT}`} /> {t("here", { kind })}
      </p>
    </div>
  );
}

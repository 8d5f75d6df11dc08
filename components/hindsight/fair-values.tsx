"use client";

import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { PageButtons } from "@/components/ui/pagination";
import { useFormat } from "@/lib/client/browser/format";
import type { ValuedCompany } from "@/lib/contract/hindsight";

const PAGE_SIZE = 6;
const WHOLE = { minimumFractionDigits: 0, maximumFractionDigits: 0 };

/** Told apart by their dashes too, for printers without colour. */
const LINES = [
  { field: "prices", stroke: { className: "stroke-accent", strokeWidth: 2 } },
  {
    field: "fairValues",
    stroke: { className: "stroke-warn", strokeWidth: 2, strokeDasharray: "5 3" },
  },
] as const;

function CompanyChart({ company }: { company: ValuedCompany }): ReactNode {
  const t = useTranslations("hindsight.values");
  const format = useFormat();
  const { ticker, name, currency, prices, fairValues } = company;
  const all = [...prices, ...fairValues].map(Number);
  const [low, high] = [Math.min(...all), Math.max(...all)];
  const pointsOf = (values: string[]): string[] =>
    values.map(
      (value, at) =>
        `${(100 * at) / (values.length - 1 || 1)},${(100 * (high - Number(value))) / (high - low || 1)}`,
    );
  const lastOf = (values: string[]): string => format.price(values.at(-1) ?? "0", currency);
  const gapOf = (at: number): string => {
    const gap = Math.round(100 * (Number(prices.at(at)) / Number(fairValues.at(at)) - 1));
    if (gap === 0 || !Number.isFinite(gap)) return t("fair");
    return t(gap > 0 ? "dear" : "cheap", { gap: format.percent(String(Math.abs(gap)), WHOLE) });
  };
  return (
    <figure className="min-w-0 break-inside-avoid">
      <figcaption className="mb-[0.4em]">
        <p className="truncate font-semibold">
          {name} <span className="font-normal text-muted">{ticker}</span>
        </p>
        <p className="text-[0.9em] text-muted">{t("gaps", { first: gapOf(0), last: gapOf(-1) })}</p>
      </figcaption>
      <div className="grid grid-cols-[auto_1fr] gap-x-[0.5em] gap-y-[0.3em] text-[0.8em] text-muted tabular-nums">
        <div aria-hidden className="flex flex-col justify-between text-right">
          <span>{format.price(high.toFixed(6), currency)}</span>
          <span>{format.price(low.toFixed(6), currency)}</span>
        </div>
        <svg
          role="img"
          aria-label={t("summary", { name, price: lastOf(prices), value: lastOf(fairValues) })}
          viewBox="0 0 100 100"
          preserveAspectRatio="none"
          className="h-[8em] w-full overflow-visible *:[vector-effect:non-scaling-stroke]"
        >
          <polygon
            className="fill-edge/20"
            points={[...pointsOf(prices), ...pointsOf(fairValues).reverse()].join(" ")}
          />
          {LINES.toReversed().map(({ field, stroke }) => (
            <polyline
              key={field}
              {...stroke}
              fill="none"
              strokeLinejoin="round"
              points={pointsOf(company[field]).join(" ")}
            />
          ))}
        </svg>
        <div className="col-start-2 flex justify-between gap-[1em]">
          <span>{format.moment(company.firstDate)}</span>
          <span className="text-right">{format.moment(company.lastDate)}</span>
        </div>
      </div>
    </figure>
  );
}

export function FairValues({ companies }: { companies: readonly ValuedCompany[] }): ReactNode {
  const t = useTranslations("hindsight.values");
  const [number, setNumber] = useState(0);
  const from = number * PAGE_SIZE;
  const shown = companies.slice(from, from + PAGE_SIZE);
  const span = { from: from + 1, to: from + shown.length, total: companies.length };
  return (
    <div className="@container">
      <div className="mb-[0.6em] flex flex-wrap items-center gap-x-[1.2em] gap-y-[0.4em]">
        {LINES.map(({ field, stroke }) => (
          <span key={field} className="flex items-center gap-[0.5em]">
            <svg aria-hidden className="h-2 w-[1.8em]">
              <line x2="100%" y1={4} y2={4} {...stroke} />
            </svg>
            {t(field)}
          </span>
        ))}
        <div className="ml-auto flex items-center gap-2 print:hidden">
          <p aria-live="polite" className="text-[0.9em] text-muted tabular-nums">
            {t("span", span)}
          </p>
          <PageButtons
            number={number}
            last={Math.ceil(companies.length / PAGE_SIZE) - 1}
            onPage={(page) => setNumber(Number(page))}
          />
        </div>
      </div>
      <div className="grid gap-x-[2em] gap-y-[1em] @lg:grid-cols-2 @3xl:grid-cols-3">
        {shown.map((company) => (
          <CompanyChart key={company.ticker} company={company} />
        ))}
      </div>
    </div>
  );
}

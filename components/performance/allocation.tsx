"use client";

import clsx from "clsx";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { useFormat } from "@/lib/client/browser/format";
import type { PerformanceResource } from "@/lib/contract/portfolios";

interface AllocationProps {
  title: string;
  slices: PerformanceResource["allocation"]["byIndustry"];
  currency: string;
  nameOf: (id: string) => string;
}

export function Allocation({ title, slices, currency, nameOf }: AllocationProps): ReactNode {
  const t = useTranslations("performance");
  const format = useFormat();
  // With shorts, cash is more than the whole.
  const fullPercent = Math.max(100, ...slices.map(({ percent }) => Math.abs(Number(percent))));
  const owed = slices.filter(({ value }) => value.startsWith("-"));
  return (
    <Card title={title}>
      <ul className="flex flex-col gap-2.5">
        {slices.map(({ id, value, percent }) => (
          <li key={id}>
            <div className="flex items-baseline gap-3">
              <span className="mr-auto min-w-0 truncate">{nameOf(id)}</span>
              <span className="text-[13px] text-muted tabular-nums">
                {format.money(value, currency)}
              </span>
              <span className="min-w-14 text-right font-medium whitespace-nowrap tabular-nums">
                {format.percent(percent, { minimumFractionDigits: 1 })}
              </span>
            </div>
            <div aria-hidden className="mt-1 h-1.5 rounded-full bg-subtle">
              <div
                className={clsx(
                  "h-full rounded-full",
                  value.startsWith("-") ? "bg-warn" : "bg-accent",
                )}
                style={{ width: `${(100 * Math.abs(Number(percent))) / fullPercent}%` }}
              />
            </div>
          </li>
        ))}
      </ul>
      {owed.length > 0 && (
        <p className="mt-3 text-[13px] text-muted">
          {t(owed.every(({ id }) => id === "OPTION") ? "negativeWritten" : "negativeSlices")}
        </p>
      )}
    </Card>
  );
}

"use client";

import clsx from "clsx";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Change } from "@/components/ui/change";
import { sourcesSchema, type SourcesResource } from "@/lib/contract/hindsight";
import { Decimal, sum } from "@/lib/domain/money/decimal";

const SOURCES = sourcesSchema.keyof().options;

interface WaterfallProps {
  sources: SourcesResource;
  currency: string;
}

/** Each source's bar begins where the one above it ended, and the last row is their sum. */
export function Waterfall({ sources, currency }: WaterfallProps): ReactNode {
  const t = useTranslations("hindsight.sources");
  const upTo = (count: number): Decimal =>
    sum(SOURCES.slice(0, count).map((source) => new Decimal(sources[source])));
  const profit = upTo(SOURCES.length);
  const steps = [
    ...SOURCES.map((name, at) => ({
      name,
      amount: sources[name],
      from: upTo(at).toNumber(),
      to: upTo(at + 1).toNumber(),
    })),
    { name: "profit", amount: profit.toString(), from: 0, to: profit.toNumber() },
  ];
  const ends = steps.map(({ to }) => to);
  const [low, high] = [Math.min(0, ...ends), Math.max(0, ...ends)];
  const width = (amount: number): number => (100 * amount) / (high - low || 1);
  const x = (amount: number): string => `${width(amount - low)}%`;
  return (
    <div className="@container">
      <dl className="grid grid-cols-[1fr_auto] gap-x-[1.2em] @xl:grid-cols-[1fr_1fr_auto]">
        {steps.map(({ name, amount, from, to }, at) => {
          const isProfit = at === SOURCES.length;
          return (
            <div
              key={name}
              className={clsx(
                "col-span-full grid grid-cols-subgrid @max-xl:py-[0.4em]",
                isProfit && "border-t",
              )}
            >
              <dt className="font-semibold @xl:pt-[0.4em]">{t(`${name}.name`)}</dt>
              <dd className="self-center text-right font-semibold whitespace-nowrap @xl:col-start-3 @xl:row-span-2 @xl:row-start-1">
                <Change amount={amount} currency={currency} />
              </dd>
              <dd
                aria-hidden
                className="relative col-span-full min-h-[1.6em] @xl:col-[2] @xl:row-span-2 @xl:row-start-1"
              >
                <svg className="absolute size-full overflow-visible">
                  <line x1={x(0)} x2={x(0)} y2="100%" className="stroke-edge" />
                  <g strokeDasharray="2 2" className="stroke-muted">
                    <line x1={x(isProfit ? to : from)} x2={x(isProfit ? to : from)} y2="25%" />
                    {!isProfit && <line x1={x(to)} x2={x(to)} y1="75%" y2="100%" />}
                  </g>
                  {/* The outline keeps a tiny amount in sight. */}
                  <rect
                    x={x(Math.min(from, to))}
                    width={`${Math.max(width(Math.abs(to - from)), 0.01)}%`}
                    y="25%"
                    height="50%"
                    className={clsx(
                      isProfit && "fill-accent stroke-accent",
                      !isProfit && to > from && "fill-gain stroke-gain",
                      !isProfit && to < from && "fill-loss stroke-loss",
                      !isProfit && to === from && "stroke-muted",
                    )}
                  />
                </svg>
              </dd>
              <dd className="col-span-full text-[0.9em] text-muted @xl:col-[1] @xl:row-start-2 @xl:pb-[0.4em]">
                {t(`${name}.text`)}
              </dd>
            </div>
          );
        })}
      </dl>
    </div>
  );
}

"use client";

import clsx from "clsx";
import { ArrowDown } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { buttonClass } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { SIGNED } from "@/lib/client/browser/format";
import { ageAt } from "@/lib/domain/life/months";
import { EventMark, GrowthChart } from "./growth-chart";
import type { LifeView } from "./life-view";
import { PLAN_ANCHOR } from "./plan-card";
import { useLifeText } from "./use-life-text";

function Sum(props: { label: string; swatch?: string; children: ReactNode }): ReactNode {
  return (
    <div className="min-w-0">
      <dt className="flex items-center gap-1.5 text-xs whitespace-nowrap text-muted">
        {props.swatch && <span className={clsx("size-2.5 shrink-0 rounded-xs", props.swatch)} />}
        {props.label}
      </dt>
      <dd className="truncate font-semibold tabular-nums">{props.children}</dd>
    </div>
  );
}

/** It lies over the chart, so that nothing moves when it goes. */
function Welcome({ game, life, portfolio }: LifeView): ReactNode {
  const t = useTranslations("life.welcome");
  const text = useLifeText(portfolio.currency);
  const { chosen } = life.plan;
  return (
    <div className="absolute -inset-1 flex flex-col items-center justify-center gap-2 rounded-lg bg-accent-soft p-3 text-center">
      <p className="max-w-md">
        {chosen
          ? t(game.clock.running ? "begins" : "ready")
          : t("text", { pay: text.money(life.pay), age: ageAt(life.monthCount) })}
      </p>
      {!chosen && (
        <a href={`#${PLAN_ANCHOR}`} className={buttonClass({ variant: "primary" })}>
          {t("choose")} <ArrowDown aria-hidden />
        </a>
      )}
    </div>
  );
}

export function WealthCard(view: LifeView): ReactNode {
  const { game, life, portfolio } = view;
  const t = useTranslations("life");
  const text = useLifeText(portfolio.currency);
  const [hasLost, isInDebt] = [Number(portfolio.profit) < 0, Number(portfolio.cash) < 0];
  const isNew = !game.clock.ended && (!life.plan.chosen || life.month === 0);
  return (
    <Card>
      <dl className="mb-3 grid grid-cols-[repeat(3,auto)] gap-2">
        <Sum label={t("paidIn")} swatch="bg-accent/50">
          {text.money(life.paidIn)}
        </Sum>
        <Sum label={t(hasLost ? "lost" : "grown")} swatch={hasLost ? "bg-loss/60" : "bg-gain/60"}>
          <span className={hasLost ? "text-loss" : "text-gain"}>
            {text.money(portfolio.profit, SIGNED)}
          </span>
        </Sum>
        <Sum label={t(isInDebt ? "debt" : "inSavings")}>
          <span className={clsx(isInDebt && "text-loss")}>{text.money(portfolio.cash)}</span>
        </Sum>
      </dl>
      <div className="relative">
        <GrowthChart {...view} />
        <p className="mt-1 flex h-4 items-center gap-1 text-xs whitespace-nowrap text-muted">
          <span className="mr-auto tabular-nums">{t("pay", { pay: text.money(life.pay) })}</span>
          {game.lifeEvents && (
            <>
              <EventMark event="BILL" /> {t("bill")}
              <EventMark event="WINDFALL" className="ml-1" /> {t("windfall")}
            </>
          )}
        </p>
        {isNew && <Welcome {...view} />}
      </div>
    </Card>
  );
}

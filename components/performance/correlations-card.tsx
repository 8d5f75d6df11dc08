"use client";

import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { lazyPart } from "@/components/ui/lazy-part";
import { SkeletonRows } from "@/components/ui/skeleton";
import type { PortfolioResource } from "@/lib/contract/portfolios";

const Correlations = lazyPart(
  async () => (await import("./correlations")).Correlations,
  <SkeletonRows />,
);

/** Read only when asked for, so that a running clock costs it nothing. */
export function CorrelationsCard({ portfolio }: { portfolio: PortfolioResource }): ReactNode {
  const t = useTranslations("analysis.together");
  const [isOpen, setOpen] = useState(false);
  if (portfolio.positions.length < 2) return null;
  return (
    <Card
      title={t("title")}
      className={isOpen ? undefined : "print:hidden [&>:last-child]:pb-1"}
      action={
        <Button size="sm" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          {t(isOpen ? "hide" : "show")}
        </Button>
      }
    >
      {isOpen && <Correlations portfolio={portfolio} />}
    </Card>
  );
}

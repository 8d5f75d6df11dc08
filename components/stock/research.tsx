"use client";

import type { ReactNode } from "react";
import type { FactsResource } from "@/lib/contract/facts";
import type { StockResource } from "@/lib/contract/market";
import { CompanyNews } from "./company-news";
import { HoldingsCard } from "./holdings-card";
import { KeyFigures } from "./key-figures";
import { ReportsCard } from "./reports-card";

/** Each card shows only where the feed knows something for it. */
export function Research(props: { stock: StockResource; facts: FactsResource }): ReactNode {
  const { stock, facts } = props;
  return (
    <>
      {facts.fund && <HoldingsCard {...facts.fund} />}
      <ReportsCard facts={facts} />
      <KeyFigures stock={stock} industry={facts.industry} />
      {facts.reports.length > 0 && <CompanyNews ticker={stock.id} />}
    </>
  );
}

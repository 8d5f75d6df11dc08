"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { OrderHistory } from "@/components/orders/order-history";
import { Segmented } from "@/components/ui/segmented";
import { useUrlState } from "@/lib/client/browser/use-url-state";
import type { PortfolioResource } from "@/lib/contract/portfolios";
import { History } from "./history";
import { Statement } from "./statement";

const VIEWS = ["trades", "orders", "statement"] as const;

/** A portfolio's past, one list at a time. */
export function Records({ portfolio }: { portfolio: PortfolioResource }): ReactNode {
  const t = useTranslations("portfolio");
  // The lists share `page`, which a change of view puts back to the first.
  const [state, setState] = useUrlState({ view: "trades", page: "0" });
  const view = VIEWS.find((name) => name === state.view) ?? "trades";
  return (
    <>
      <Segmented
        className="mt-2 sm:self-start"
        label={t("records")}
        options={VIEWS.map((value) => ({ value, label: t(`views.${value}`) }))}
        value={view}
        onChange={(chosen) => setState({ view: chosen })}
      />
      {view === "trades" && <History portfolioId={portfolio.id} gameId={portfolio.gameId} />}
      {view === "orders" && <OrderHistory portfolioId={portfolio.id} />}
      {view === "statement" && <Statement portfolio={portfolio} />}
    </>
  );
}

"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { listOrdersContract, type OrderResource } from "@/lib/contract/orders";
import { hrefOf } from "@/lib/contract/route-contract";
import { OrderTable } from "./order-table";

interface OpenOrdersProps {
  orders?: readonly OrderResource[];
  /** Set where `orders` are only those for this stock. */
  ticker?: string;
}

/** Takes no room while nothing waits. */
export function OpenOrders({ orders = [], ticker }: OpenOrdersProps): ReactNode {
  const t = useTranslations("orders");
  const portfolio = orders[0]?.portfolioId;
  if (!portfolio) return null;
  const href = hrefOf(listOrdersContract, {}, { portfolio, ticker, status: "OPEN" });
  return (
    <Card flush title={t("waiting")}>
      <OrderTable label={t("waiting")} rows={orders} download={{ href }} />
    </Card>
  );
}

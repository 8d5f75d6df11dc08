"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import type { OrderResource } from "@/lib/contract/orders";
import { OrderTable } from "./order-table";

/** Takes no room while nothing waits. */
export function OpenOrders({ orders = [] }: { orders?: readonly OrderResource[] }): ReactNode {
  const t = useTranslations("orders");
  if (orders.length === 0) return null;
  return (
    <Card flush title={t("waiting")}>
      <OrderTable label={t("waiting")} rows={orders} />
    </Card>
  );
}

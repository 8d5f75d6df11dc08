"use client";

import { ListChecks } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { PagedList } from "@/components/ui/paged-list";
import { useUrlState } from "@/lib/client/browser/use-url-state";
import { useEndedOrderList } from "@/lib/client/trading/order-queries";
import { listOrdersContract } from "@/lib/contract/orders";
import { OrderTable } from "./order-table";

export function OrderHistory({ portfolioId }: { portfolioId: string }): ReactNode {
  const t = useTranslations("orders");
  const [state, setState] = useUrlState({ page: "0" }, listOrdersContract.query);
  const query = useEndedOrderList({ ...state, portfolio: portfolioId });
  return (
    <Card flush title={t("past")}>
      <PagedList
        query={query}
        empty={<EmptyState icon={ListChecks} title={t("none")} text={t("noneText")} />}
        onPage={(number) => setState({ page: number })}
      >
        {(content, download) => <OrderTable label={t("past")} rows={content} download={download} />}
      </PagedList>
    </Card>
  );
}

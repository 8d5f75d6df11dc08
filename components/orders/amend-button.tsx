"use client";

import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { lazyDialog } from "@/components/ui/lazy-dialog";
import { hasLink } from "@/lib/client/api/links";
import type { OrderResource } from "@/lib/contract/orders";
import { useOrderHeadline } from "./use-order-headline";

const AmendDialog = lazyDialog(async () => (await import("./amend-dialog")).AmendDialog);

export function AmendButton({ order }: { order: OrderResource }): ReactNode {
  const t = useTranslations("orders.amend");
  const headlineOf = useOrderHeadline();
  const [isOpen, setOpen] = useState(false);
  if (!hasLink(order, "amend")) return null;
  return (
    <>
      <Button
        size="sm"
        aria-label={t("named", { order: headlineOf(order) })}
        {...AmendDialog.prefetch}
        onClick={() => setOpen(true)}
      >
        {t("open")}
      </Button>
      {isOpen && <AmendDialog order={order} onClose={() => setOpen(false)} />}
    </>
  );
}

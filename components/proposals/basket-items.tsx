"use client";

import { X } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import type { Basket } from "@/lib/client/proposals/use-basket";
import { useProposalText } from "./use-proposal-text";

export function BasketItems({ basket, currency }: { basket: Basket; currency: string }): ReactNode {
  const t = useTranslations("proposals.basket");
  const text = useProposalText();
  return (
    <ul className="divide-y rounded-lg border">
      {basket.items.map((item, place) => {
        const order = text.headline(item.order, currency);
        return (
          <li key={place} className="flex items-center justify-between gap-2 py-1 pr-1 pl-3">
            <div className="min-w-0 wrap-anywhere">
              <p className="font-medium">{order}</p>
              <p className="text-[13px] text-muted">
                {text.conditions(item.order, item.priceCurrency)}
              </p>
            </div>
            <Button
              variant="ghost"
              size="icon"
              aria-label={t("remove", { order })}
              onClick={() => basket.remove(item)}
            >
              <X aria-hidden />
            </Button>
          </li>
        );
      })}
    </ul>
  );
}

"use client";

import { useTranslations } from "next-intl";
import { Popover } from "radix-ui";
import type { ReactNode } from "react";
import type { BarPeriod } from "@/lib/domain/prices/bar-period";
import { MARGIN_PERCENT } from "@/lib/domain/trading/margin-levels";

interface TermPopoverProps {
  entry: string;
  period: BarPeriod;
  trigger: ReactNode;
}

/** Takes the place of a term's button at its first press, so it starts open. */
export function TermPopover({ entry, period, trigger }: TermPopoverProps): ReactNode {
  const t = useTranslations(entry);
  return (
    <Popover.Root defaultOpen>
      <Popover.Trigger asChild>{trigger}</Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          aria-label={t("term")}
          sideOffset={4}
          collisionPadding={12}
          className="floating max-w-72 p-3 text-[13px] leading-5 outline-none"
        >
          <p className="font-semibold">{t("term")}</p>
          <p className="text-muted">{t("meaning", { ...MARGIN_PERCENT, period })}</p>
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}

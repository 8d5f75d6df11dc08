"use client";

import { useTranslations } from "next-intl";
import { Popover } from "radix-ui";
import type { ReactNode } from "react";

/** A trading word that explains itself when pressed. `name` is its key in the glossary. */
export function Term({ name, children }: { name: string; children?: ReactNode }): ReactNode {
  const t = useTranslations(`glossary.${name}`);
  return (
    <Popover.Root>
      <Popover.Trigger className="-my-1 cursor-help py-1 [text-align:inherit] underline decoration-edge decoration-dotted underline-offset-4 hover:decoration-current">
        {children ?? t("term")}
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          aria-label={t("term")}
          sideOffset={4}
          collisionPadding={12}
          className="floating max-w-72 p-3 text-[13px] leading-5 outline-none"
        >
          <p className="font-semibold">{t("term")}</p>
          <p className="text-muted">{t("meaning")}</p>
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}

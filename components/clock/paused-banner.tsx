"use client";

import { CirclePause } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";

export function PausedBanner(): ReactNode {
  const t = useTranslations("clock.pause");
  return (
    <p role="status" className="border-b bg-warn-soft px-3 py-2.5 text-center print:hidden">
      <CirclePause aria-hidden className="mr-2 inline size-4 text-warn" />
      {t("banner")}
    </p>
  );
}

"use client";

import { useQueryClient } from "@tanstack/react-query";
import { History } from "lucide-react";
import { useTranslations } from "next-intl";
import { useEffect, type ReactNode } from "react";
import { reread } from "@/lib/client/api/reread";

/** When it goes, whatever was read meanwhile is read again. */
export function CatchingUpBanner(): ReactNode {
  const t = useTranslations("games");
  const client = useQueryClient();
  useEffect(() => () => reread(client), [client]);
  return (
    <p role="status" className="border-b bg-accent-soft px-3 py-2.5 text-center print:hidden">
      <History aria-hidden className="mr-2 inline size-4 text-accent" />
      {t("catchingUp")}
    </p>
  );
}

"use client";

import { useTranslations } from "next-intl";
import type { ComponentProps, ReactNode } from "react";
import { Select } from "@/components/ui/field";
import { CURRENCIES } from "@/lib/domain/money/currency";

export function CurrencySelect(props: ComponentProps<"select">): ReactNode {
  // Not Intl.DisplayNames: the server's names and the browser's can differ, which breaks hydration.
  const t = useTranslations("account.currencies");
  return (
    <Select {...props}>
      {CURRENCIES.map((code) => (
        <option key={code} value={code}>
          {`${code} · ${t(code)}`}
        </option>
      ))}
    </Select>
  );
}

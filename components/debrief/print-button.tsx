"use client";

import { Printer } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";

export function PrintButton(): ReactNode {
  const t = useTranslations("debrief");
  return (
    <Button onClick={() => window.print()}>
      <Printer aria-hidden /> {t("print")}
    </Button>
  );
}

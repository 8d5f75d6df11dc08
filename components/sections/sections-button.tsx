"use client";

import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { lazyDialog } from "@/components/ui/lazy-dialog";

const SectionsDialog = lazyDialog(async () => (await import("./sections-dialog")).SectionsDialog);

export function SectionsButton({ gameId, size }: { gameId: string; size?: "sm" }): ReactNode {
  const t = useTranslations("sections");
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button
        size={size}
        className="print:hidden"
        {...SectionsDialog.prefetch}
        onClick={() => setOpen(true)}
      >
        {t("title")}
      </Button>
      {isOpen && <SectionsDialog gameId={gameId} onClose={() => setOpen(false)} />}
    </>
  );
}

"use client";

import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { lazyDialog } from "@/components/ui/lazy-dialog";
import type { DatasetResource } from "@/lib/contract/datasets";

const RenameDialog = lazyDialog(async () => (await import("./rename-dialog")).RenameDialog);

export function RenameButton({ dataset }: { dataset: DatasetResource }): ReactNode {
  const t = useTranslations("datasets.rename");
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button {...RenameDialog.prefetch} onClick={() => setOpen(true)}>
        {t("confirm")}
      </Button>
      {isOpen && <RenameDialog dataset={dataset} onClose={() => setOpen(false)} />}
    </>
  );
}

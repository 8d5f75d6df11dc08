"use client";

import { useMutation } from "@tanstack/react-query";
import { Download } from "lucide-react";
import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ApiUnreachable } from "@/lib/api-client/errors";
import { useErrorText } from "@/lib/client/api/use-error-text";
import { toast } from "@/lib/client/browser/toast";
import type { SavedTable } from "@/lib/client/tables/save-table";
import { Button } from "./button";

const LABELLED = { size: "sm", className: "print:hidden" } as const;
const ICON_ONLY = {
  variant: "ghost",
  size: "icon",
  className: "text-muted hover:text-ink print:hidden",
} as const;

interface DownloadButtonProps<Row> extends SavedTable<Row> {
  /** Without them it is a quiet icon. */
  children?: ReactNode;
}

/** Saves a whole list as CSV, in the reader's language. */
export function DownloadButton<Row>({ children, ...table }: DownloadButtonProps<Row>): ReactNode {
  const t = useTranslations("common");
  const locale = useLocale();
  const errorText = useErrorText();
  const save = useMutation({
    mutationFn: async () => {
      const { saveTable, MAX_ROWS_A_FILE: max } =
        await import("@/lib/client/tables/save-table").catch((cause: unknown) =>
          Promise.reject(new ApiUnreachable(cause)),
        );
      const currencyOf = (column: string): string => t("currencyOf", { column });
      if (!(await saveTable(table, { locale, currencyOf })))
        toast.error(t("downloadTooLong", { max }));
    },
    onError: (error) => toast.error(errorText(error)),
  });
  return (
    <Button
      {...(children ? LABELLED : ICON_ONLY)}
      busy={save.isPending}
      title={children ? undefined : t("download")}
      aria-label={children ? undefined : t("download")}
      aria-description={table.name}
      onClick={() => save.mutate()}
    >
      {!save.isPending && <Download aria-hidden />}
      {children}
    </Button>
  );
}

"use client";

import { useMutation } from "@tanstack/react-query";
import { Download } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { api } from "@/lib/client/api/api";
import { useErrorText } from "@/lib/client/api/use-error-text";
import { useFormat } from "@/lib/client/browser/format";
import { saveFile } from "@/lib/client/browser/save-file";
import { toast } from "@/lib/client/browser/toast";
import { downloadEquityContract } from "@/lib/contract/analysis";

/** Fetched rather than linked to, so that a refusal is shown and a broken file is never saved. */
export function EquityDownload(props: { id: string; name: string; section?: string }): ReactNode {
  const { id, name, section } = props;
  const t = useTranslations("analysis.equity");
  const errorText = useErrorText();
  const delimiter = useFormat().number(0.5).includes(",") ? "semicolon" : "comma";
  const save = useMutation({
    mutationFn: async () => {
      const file = await api(downloadEquityContract, {
        params: { id },
        query: { delimiter, section },
      });
      saveFile(file, `${name} - ${t("name")}.csv`);
    },
    onError: (error) => toast.error(errorText(error)),
  });
  return (
    <Button size="sm" className="print:hidden" busy={save.isPending} onClick={() => save.mutate()}>
      {!save.isPending && <Download aria-hidden />}
      {t("name")} (CSV)
    </Button>
  );
}

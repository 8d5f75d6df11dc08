"use client";

import { useTranslations } from "next-intl";
import { useEffect, type ReactNode } from "react";
import { useWatch } from "react-hook-form";
import { DownloadHistory } from "@/components/history/download-history";
import { Field, Select } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { hasLink } from "@/lib/client/api/links";
import { useEras } from "@/lib/client/datasets/era-queries";
import { EraOptions } from "./era-options";
import { ERA, isEra, type GameForm } from "./new-game-values";

/** The one choice of "Thirty years in one lesson": real history where there is any, or a generated world. */
export function WorldField({ game: { form } }: { game: GameForm }): ReactNode {
  const t = useTranslations("lesson.world");
  const eras = useEras().data;
  const datasetId = useWatch({ control: form.control, name: "datasetId" });
  const isAvailable = eras?.available;
  // Also when it has just been downloaded.
  useEffect(() => {
    if (isAvailable) form.setValue("datasetId", ERA);
  }, [form, isAvailable]);

  if (!eras) return null;
  if (!isAvailable) {
    return (
      <>
        <Notice quiet>
          {t("noHistory")} {!hasLink(eras, "download") && t("askAdmin")}
        </Notice>
        <DownloadHistory eras={eras} />
      </>
    );
  }
  const named = eras.content.find(({ startYear }) => datasetId === ERA + String(startYear));
  const hint = named
    ? `${named.text ?? ""} ${t("secret")}`
    : t(isEra(datasetId) ? "drawnHint" : "generatedHint");
  return (
    <Field label={t("label")} hint={hint}>
      <Select value={datasetId} onChange={({ target }) => form.setValue("datasetId", target.value)}>
        <EraOptions />
        <option value="newThirtyYears">{t("generated")}</option>
      </Select>
    </Field>
  );
}

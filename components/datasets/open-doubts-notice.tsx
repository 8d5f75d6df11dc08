"use client";

import { useTranslations } from "next-intl";
import Link from "next/link";
import type { ReactNode } from "react";
import { Notice } from "@/components/ui/notice";
import { datasetPath, useDoubts } from "@/lib/client/datasets/dataset-queries";
import { daySchema } from "@/lib/contract/fields";

interface OpenDoubtsNoticeProps {
  datasetId: string;
  /** As typed, so either may be no day yet. */
  startDate: string;
  endDate: string;
}

/** Warns a host of the open doubts within a game's days. */
export function OpenDoubtsNotice({
  datasetId,
  startDate,
  endDate,
}: OpenDoubtsNoticeProps): ReactNode {
  const t = useTranslations("datasets.doubts");
  const [fromDate, toDate] = [startDate, endDate].map((text) => daySchema.safeParse(text).data);
  const { data } = useDoubts(datasetId, { status: "OPEN", fromDate, toDate, size: 1 });
  const first = data?.content[0];
  if (!first) return null;
  return (
    <Notice tone="warn">
      {t("inGame", {
        count: data.page.totalElements,
        ticker: first.ticker,
        text: first.description,
      })}{" "}
      {/* In a tab of its own, so that the form keeps what was typed. */}
      <Link
        target="_blank"
        className="font-medium underline"
        href={`${datasetPath(datasetId)}?status=OPEN`}
      >
        {t("review")}
      </Link>
    </Notice>
  );
}

"use client";

import { CircleCheck } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { PagedList } from "@/components/ui/paged-list";
import { Segmented } from "@/components/ui/segmented";
import { useUrlState, withoutBlanks } from "@/lib/client/browser/use-url-state";
import { useDoubts } from "@/lib/client/datasets/dataset-queries";
import type { DatasetResource } from "@/lib/contract/datasets";
import { listDoubtsContract, type DoubtResource } from "@/lib/contract/doubts";
import { DoubtRow } from "./doubt-row";

const DEFAULTS = { status: "", page: "0" };
const PAGE_SIZE = 5;

function areAlike(a: DoubtResource, b: DoubtResource): boolean {
  return a !== b && a.ticker === b.ticker && a.kind === b.kind && !a.decision && !b.decision;
}

function DoubtList({ dataset }: { dataset: DatasetResource }): ReactNode {
  const t = useTranslations("datasets.doubts");
  const [state, setState] = useUrlState(DEFAULTS, listDoubtsContract.query);
  const query = useDoubts(dataset.id, { ...withoutBlanks(state), size: PAGE_SIZE } as object);
  const { OPEN: open, REPAIRED, ACCEPTED } = dataset.doubtCounts;
  const filter = (
    <Segmented
      size="sm"
      label={t("show")}
      value={state.status}
      onChange={(status) => setState({ status })}
      options={[
        { value: "", label: t("all", { count: open + REPAIRED + ACCEPTED }) },
        { value: "OPEN", label: t("open", { count: open }) },
      ]}
    />
  );
  return (
    <Card flush title={t("title")} description={t(open > 0 ? "text" : "settled")} action={filter}>
      <PagedList
        query={query}
        empty={<EmptyState icon={CircleCheck} title={t("none")} text={t("noneText")} />}
        onPage={(page) => setState({ page })}
      >
        {(doubts) => (
          <ul>
            {doubts.map((doubt) => (
              <DoubtRow
                key={doubt.id}
                datasetId={dataset.id}
                doubt={doubt}
                hasAlike={doubts.some((other) => areAlike(doubt, other))}
              />
            ))}
          </ul>
        )}
      </PagedList>
    </Card>
  );
}

/** A dataset that never had a doubt shows no trace of them. */
export function DoubtsCard({ dataset }: { dataset: DatasetResource }): ReactNode {
  return Object.values(dataset.doubtCounts).some(Boolean) && <DoubtList dataset={dataset} />;
}

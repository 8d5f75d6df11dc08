"use client";

import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Dialog } from "@/components/ui/dialog";
import { EmptyState } from "@/components/ui/empty-state";
import { PagedList } from "@/components/ui/paged-list";
import { playerName } from "@/components/ui/player-name";
import { Segmented } from "@/components/ui/segmented";
import { useDeeds } from "@/lib/client/team-room/room-queries";
import { DEED_KINDS, type Contribution, type DeedKind } from "@/lib/contract/contributions";
import { DealSummary } from "./deal-summary";

interface DeedsDialogProps {
  member: Contribution;
  hasVotes: boolean;
  onClose: () => void;
}

export function DeedsDialog({ member, hasVotes, onClose }: DeedsDialogProps): ReactNode {
  const t = useTranslations("room.deeds");
  const [kind, setKind] = useState<DeedKind>(hasVotes ? "PROPOSAL" : "TRADE");
  const [page, setPage] = useState("0");
  const query = useDeeds(member, { kind, page });
  return (
    <Dialog title={playerName(member)} description={member.teamName} onClose={onClose}>
      {hasVotes && (
        <Segmented
          label={t("title")}
          className="mb-4 w-full"
          options={DEED_KINDS.map((value) => ({ value, label: t(value) }))}
          value={kind}
          onChange={(chosen) => {
            setKind(chosen);
            setPage("0");
          }}
        />
      )}
      <PagedList query={query} empty={<EmptyState title={t("none")} />} onPage={setPage}>
        {(deeds) => (
          <ol aria-label={t(kind)} className="mb-2 divide-y">
            {deeds.map((deed) => (
              <DealSummary key={deed.id} deal={deed}>
                {deed.vote && (
                  <Badge tone={deed.vote === "FOR" ? "accent" : "neutral"}>{t(deed.vote)}</Badge>
                )}
              </DealSummary>
            ))}
          </ol>
        )}
      </PagedList>
    </Dialog>
  );
}

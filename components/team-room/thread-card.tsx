"use client";

import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { CommentForm } from "@/components/activity/comment-form";
import { CommentList } from "@/components/activity/comment-list";
import { Card } from "@/components/ui/card";
import { useThread } from "@/lib/client/team-room/room-queries";
import type { GameResource } from "@/lib/contract/games";

export function ThreadCard({ teamId, game }: { teamId: string; game: GameResource }): ReactNode {
  const t = useTranslations("room.thread");
  const [draft, setDraft] = useState("");
  const thread = useThread(teamId, game);
  const isMember = game.teamId === teamId;
  return (
    <Card title={t("title")} description={t(isMember ? "readers" : "readOnly")}>
      <div className="flex flex-col gap-3 wrap-anywhere">
        {isMember && <CommentForm conversation={thread} draft={draft} setDraft={setDraft} />}
        {thread.query.data?.length === 0 && (
          <p className="py-2 text-muted">{t(isMember && thread.isOpen ? "begin" : "empty")}</p>
        )}
        <CommentList conversation={thread} />
      </div>
    </Card>
  );
}

"use client";

import { useQueryClient } from "@tanstack/react-query";
import { Trash2 } from "lucide-react";
import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { lazyPart } from "@/components/ui/lazy-part";
import { PagedList } from "@/components/ui/paged-list";
import { api } from "@/lib/client/api/api";
import { hasLink } from "@/lib/client/api/links";
import { rereadGames } from "@/lib/client/games/game-queries";
import { removeAnnouncementContract } from "@/lib/contract/announcements";
import type { GameResource } from "@/lib/contract/games";
import { Announcement } from "./announcement";
import { useAnnouncements } from "./use-announcements";

const PostAnnouncement = lazyPart(
  async () => (await import("./post-announcement")).PostAnnouncement,
);

/** A host also writes and removes messages here. */
export function AnnouncementsCard({ game }: { game: GameResource }): ReactNode {
  const t = useTranslations("announcements");
  const client = useQueryClient();
  // The address's page is that of the players.
  const [page, setPage] = useState("0");
  const [removing, setRemoving] = useState<number | null>(null);
  const query = useAnnouncements(game, { page });
  const hosts = hasLink(game, "edit");
  if (!hosts && query.data?.page.totalElements === 0) return null;

  const remove = async (): Promise<void> => {
    await api(removeAnnouncementContract, { params: { id: game.id, number: String(removing) } });
    rereadGames(client);
  };
  return (
    <Card flush title={t("title")} description={hosts && t("post.hint")}>
      {hosts && (
        <div className="px-4 pb-4">
          <PostAnnouncement game={game} />
        </div>
      )}
      <PagedList query={query} empty={null} onPage={setPage}>
        {(announcements) => (
          <ul className="divide-y border-t">
            {announcements.map((announcement) => (
              <li key={announcement.number} className="flex gap-3 px-4 py-2.5">
                <Announcement announcement={announcement} />
                {hasLink(announcement, "delete") && (
                  <Button
                    variant="ghost"
                    size="icon"
                    aria-label={t("remove.button")}
                    {...ConfirmDialog.prefetch}
                    onClick={() => setRemoving(announcement.number)}
                  >
                    <Trash2 aria-hidden />
                  </Button>
                )}
              </li>
            ))}
          </ul>
        )}
      </PagedList>
      {removing !== null && (
        <ConfirmDialog
          title={t("remove.question")}
          description={t("remove.text")}
          confirmLabel={t("remove.button")}
          onConfirm={remove}
          onClose={() => setRemoving(null)}
        />
      )}
    </Card>
  );
}

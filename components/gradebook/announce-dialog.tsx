"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { PostAnnouncement } from "@/components/announcements/post-announcement";
import { Dialog } from "@/components/ui/dialog";
import type { GameResource } from "@/lib/contract/games";

export function AnnounceDialog(props: { game: GameResource; onClose: () => void }): ReactNode {
  const t = useTranslations();
  const { game, onClose } = props;
  return (
    <Dialog
      title={t("gradebook.announce")}
      description={t("announcements.post.hint")}
      onClose={onClose}
    >
      <PostAnnouncement game={game} onPosted={onClose} />
    </Dialog>
  );
}

"use client";

import { useMutation, useQueryClient } from "@tanstack/react-query";
import { useTranslations } from "next-intl";
import Link from "next/link";
import type { ReactNode } from "react";
import { gamePath } from "@/components/games/use-enter-game";
import { Button } from "@/components/ui/button";
import { api } from "@/lib/client/api/api";
import { invalidate } from "@/lib/client/api/contract-query";
import { useErrorText } from "@/lib/client/api/use-error-text";
import { toast } from "@/lib/client/browser/toast";
import {
  listAnnouncementsContract,
  markAnnouncementsReadContract,
} from "@/lib/contract/announcements";
import type { GameResource } from "@/lib/contract/games";
import { Announcement } from "./announcement";
import { useAnnouncements } from "./use-announcements";

const MOST_SHOWN = 3;

/** Stays on every page until it is dismissed, which the server remembers, as school computers do not. */
export function UnreadBanner({ game }: { game: GameResource }): ReactNode {
  const t = useTranslations("announcements.unread");
  const client = useQueryClient();
  const errorText = useErrorText();
  const { data } = useAnnouncements(game, { unread: true, size: MOST_SHOWN });
  const mark = useMutation({
    mutationFn: (number: number) =>
      api(markAnnouncementsReadContract, { params: { id: game.id }, body: { number } }),
    onSuccess: () => invalidate(client, listAnnouncementsContract),
    onError: (error) => toast.error(errorText(error)),
  });
  const newest = data?.content[0];
  const moreCount = data ? data.page.totalElements - data.content.length : 0;
  return (
    <div aria-live="polite" className="print:hidden">
      {newest && (
        <section aria-label={t("label")} className="border-b bg-accent-soft">
          <div className="mx-auto flex max-w-7xl gap-x-4 gap-y-2 px-3 py-2.5 max-sm:flex-col sm:px-6">
            <ul
              tabIndex={0}
              className="flex max-h-[40dvh] overflow-y-auto min-w-0 flex-1 flex-col gap-2"
            >
              {data.content.map((announcement) => (
                <li key={announcement.number} className="flex gap-3">
                  <Announcement announcement={announcement} />
                </li>
              ))}
              {moreCount > 0 && (
                <li className="pl-7">
                  <Link href={gamePath(game.id)} prefetch={false} className="link underline">
                    {t("more", { count: moreCount })}
                  </Link>
                </li>
              )}
            </ul>
            <Button
              size="sm"
              className="self-end sm:self-start"
              busy={mark.isPending}
              onClick={() => mark.mutate(newest.number)}
            >
              {t("dismiss")}
            </Button>
          </div>
        </section>
      )}
    </div>
  );
}

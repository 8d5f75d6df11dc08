"use client";

import clsx from "clsx";
import { Heart, MessageCircle } from "lucide-react";
import { useTranslations } from "next-intl";
import { useId, useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { useErrorText } from "@/lib/client/api/use-error-text";
import { useFormat } from "@/lib/client/browser/format";
import { toast } from "@/lib/client/browser/toast";
import { useLike } from "@/lib/client/community/use-like";
import type { ActivityResource } from "@/lib/contract/activity";
import { ActivityPlace, ActivitySentence } from "./activity-sentence";
import { ItemComments } from "./item-comments";
import { PersonAvatar } from "./person-link";

function Count({ label, count }: { label: string; count: number }): ReactNode {
  const format = useFormat();
  return (
    <>
      <span className="sr-only">{label}</span>{" "}
      <span className="tabular-nums">{format.number(count)}</span>
    </>
  );
}

function LikeButton({ item }: { item: ActivityResource }): ReactNode {
  const t = useTranslations("activity");
  const errorText = useErrorText();
  const { isLiked, count, toggle } = useLike(item, (error) => toast.error(errorText(error)));
  return (
    <Button variant="ghost" size="sm" aria-pressed={isLiked} onClick={toggle}>
      <Heart aria-hidden className={clsx(isLiked && "fill-current text-accent")} />
      <Count label={t("like")} count={count} />
    </Button>
  );
}

interface ActivityItemProps {
  item: ActivityResource;
  /** Its comments are shown. */
  isOpen: boolean;
  onToggle: () => void;
}

export function ActivityItem({ item, isOpen, onToggle }: ActivityItemProps): ReactNode {
  const t = useTranslations("activity.comments");
  const sentenceId = useId();
  // Kept here, so that closing the comments loses nothing.
  const [draft, setDraft] = useState("");
  return (
    <article
      aria-labelledby={sentenceId}
      className="grid grid-cols-[auto_minmax(0,1fr)] gap-x-3 px-4 py-3 wrap-anywhere @lg:grid-cols-[auto_minmax(0,1fr)_auto]"
    >
      <PersonAvatar author={item} />
      <div>
        <p id={sentenceId}>
          <ActivitySentence item={item} />
        </p>
        <ActivityPlace item={item} />
      </div>
      <div className="flex items-start text-muted @max-lg:col-start-2 @max-lg:-mb-1.5 @max-lg:-ml-2.5">
        <LikeButton item={item} />
        <Button variant="ghost" size="sm" aria-expanded={isOpen} onClick={onToggle}>
          <MessageCircle aria-hidden className={clsx(isOpen && "text-accent")} />
          <Count label={t("title")} count={item.commentCount} />
        </Button>
      </div>
      {isOpen && (
        <div className="col-span-full mt-3 flex flex-col gap-3 @lg:ml-11">
          {/* Above the comments, so that one which arrives does not move it. */}
          <ItemComments item={item} draft={draft} setDraft={setDraft} />
        </div>
      )}
    </article>
  );
}

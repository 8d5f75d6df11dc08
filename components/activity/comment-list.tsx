"use client";

import { useQueryClient } from "@tanstack/react-query";
import { Trash2 } from "lucide-react";
import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { Notice } from "@/components/ui/notice";
import { playerName } from "@/components/ui/player-name";
import { QueryState } from "@/components/ui/query-state";
import { Skeleton } from "@/components/ui/skeleton";
import { api } from "@/lib/client/api/api";
import { hasLink } from "@/lib/client/api/links";
import { useErrorText } from "@/lib/client/api/use-error-text";
import { useFormat } from "@/lib/client/browser/format";
import { rereadComments, useComments } from "@/lib/client/community/comment-queries";
import {
  deleteCommentContract,
  type ActivityResource,
  type CommentResource,
} from "@/lib/contract/activity";
import { PersonLink } from "./person-link";

function RemoveButton({ comment }: { comment: CommentResource }): ReactNode {
  const t = useTranslations("activity.comments");
  const client = useQueryClient();
  const [isAsking, setAsking] = useState(false);
  const remove = async (): Promise<void> => {
    await api(deleteCommentContract, { params: { id: comment.id } });
    rereadComments(client);
  };
  return (
    <>
      <Button
        variant="ghost"
        size="icon"
        className="-my-1 -mr-2 text-muted"
        aria-label={t("remove", { name: playerName(comment) })}
        onClick={() => setAsking(true)}
      >
        <Trash2 aria-hidden />
      </Button>
      {isAsking && (
        <ConfirmDialog
          title={t("removeTitle")}
          description={t("removeText")}
          confirmLabel={t("removeConfirm")}
          onConfirm={remove}
          onClose={() => setAsking(false)}
        >
          <p dir="auto" className="line-clamp-4 border-l-2 pl-3 wrap-anywhere">
            {comment.text}
          </p>
        </ConfirmDialog>
      )}
    </>
  );
}

function Comment({ comment }: { comment: CommentResource }): ReactNode {
  const format = useFormat();
  return (
    <li className="flex items-start gap-2 rounded-lg bg-subtle px-3 py-2">
      <div className="min-w-0 flex-1">
        <div className="flex flex-wrap gap-x-3 text-[13px] text-muted">
          <PersonLink author={comment} />
          <time dateTime={comment.date}>{format.moment(comment.date)}</time>
        </div>
        {/* Stacked accents would otherwise draw over the comments around it. */}
        <p dir="auto" className="overflow-hidden whitespace-pre-line">
          {comment.text}
        </p>
      </div>
      {hasLink(comment, "delete") && <RemoveButton comment={comment} />}
    </li>
  );
}

export function CommentList({ item }: { item: ActivityResource }): ReactNode {
  const t = useTranslations("activity.comments");
  const errorText = useErrorText();
  const query = useComments(item);
  return (
    <>
      <QueryState query={query} loading={item.commentCount > 0 && <Skeleton className="h-14" />}>
        {(comments) => (
          <ul aria-label={t("title")} className="flex flex-col gap-2 empty:hidden">
            {comments.map((comment) => (
              <Comment key={comment.id} comment={comment} />
            ))}
          </ul>
        )}
      </QueryState>
      <Notice tone="error">{query.isFetchNextPageError && errorText(query.error)}</Notice>
      {query.hasNextPage && (
        <Button
          size="sm"
          className="self-start"
          busy={query.isFetchingNextPage}
          onClick={() => void query.fetchNextPage()}
        >
          {t("earlier")}
        </Button>
      )}
    </>
  );
}

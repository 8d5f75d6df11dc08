"use client";

import { Trash2 } from "lucide-react";
import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { Notice } from "@/components/ui/notice";
import { playerName } from "@/components/ui/player-name";
import { QueryState } from "@/components/ui/query-state";
import { Skeleton } from "@/components/ui/skeleton";
import { hasLink } from "@/lib/client/api/links";
import { useErrorText } from "@/lib/client/api/use-error-text";
import { useFormat } from "@/lib/client/browser/format";
import type { Conversation, Remark } from "@/lib/client/community/conversation";
import { PersonLink } from "./person-link";

interface CommentProps {
  comment: Remark;
  conversation: Conversation;
}

function RemoveButton({ comment, conversation }: CommentProps): ReactNode {
  const t = useTranslations(conversation.texts);
  const [isAsking, setAsking] = useState(false);
  const remove = async (): Promise<void> => {
    await conversation.remove(comment.id);
    conversation.reread();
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

function Comment({ comment, conversation }: CommentProps): ReactNode {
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
      {hasLink(comment, "delete") && <RemoveButton comment={comment} conversation={conversation} />}
    </li>
  );
}

export function CommentList({ conversation }: { conversation: Conversation }): ReactNode {
  const t = useTranslations(conversation.texts);
  const errorText = useErrorText();
  const { query, isEmpty } = conversation;
  return (
    <>
      <QueryState query={query} loading={!isEmpty && <Skeleton className="h-14" />}>
        {(comments) => (
          <ul aria-label={t("title")} className="flex flex-col gap-2 empty:hidden">
            {comments.map((comment) => (
              <Comment key={comment.id} comment={comment} conversation={conversation} />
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

"use client";

import type { ComponentProps, ReactNode } from "react";
import { useComments } from "@/lib/client/community/comment-queries";
import type { ActivityResource } from "@/lib/contract/activity";
import { CommentForm } from "./comment-form";
import { CommentList } from "./comment-list";

type Draft = Omit<ComponentProps<typeof CommentForm>, "conversation">;

export function ItemComments({ item, ...draft }: { item: ActivityResource } & Draft): ReactNode {
  const conversation = useComments(item);
  return (
    <>
      <CommentForm conversation={conversation} {...draft} />
      <CommentList conversation={conversation} />
    </>
  );
}

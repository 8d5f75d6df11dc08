import type { UseInfiniteQueryResult } from "@tanstack/react-query";
import type { CommentResource } from "@/lib/contract/activity";

export type Remark = Omit<CommentResource, "targetActionId">;

/** A feed item's comments, or a team's thread. */
export interface Conversation {
  /** The namespace of its messages. */
  texts: "activity.comments" | "room.thread";
  /** Newest first. */
  query: UseInfiniteQueryResult<Remark[]>;
  /** It is known to be empty before it has been read. */
  isEmpty: boolean;
  /** The host has not turned comments off. */
  isOpen: boolean;
  write: (text: string) => Promise<unknown>;
  remove: (id: string) => Promise<unknown>;
  reread: () => void;
}

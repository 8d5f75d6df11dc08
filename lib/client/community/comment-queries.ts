import { useQueryClient, type QueryClient } from "@tanstack/react-query";
import { useEffect, useRef } from "react";
import {
  commentContract,
  deleteCommentContract,
  listCommentsContract,
  type ActivityResource,
} from "@/lib/contract/activity";
import { api } from "../api/api";
import { hasLink } from "../api/links";
import { reread } from "../api/reread";
import { useActivityChanges } from "../stream/live-quotes";
import { rereadFeeds } from "./activity-queries";
import type { Conversation } from "./conversation";
import { useNewestFirst } from "./use-newest-first";

/** After writing or removing one: the threads that are open, and the items' counts. */
function rereadComments(client: QueryClient): void {
  reread(client, listCommentsContract.path);
  rereadFeeds(client);
}

/** An item's comments, newest first and kept up to date. */
export function useComments(item: ActivityResource): Conversation {
  const { id, commentCount } = item;
  const client = useQueryClient();
  useActivityChanges(
    (change) => change.id === id,
    () => reread(client, listCommentsContract.path),
  );
  // The count also tells of comments that the stream has not.
  const knownCount = useRef(commentCount);
  useEffect(() => {
    if (knownCount.current !== commentCount) reread(client, listCommentsContract.path);
    knownCount.current = commentCount;
  }, [client, commentCount]);

  const query = useNewestFirst([listCommentsContract.path, id], (paging, signal) =>
    api(listCommentsContract, {
      query: { targetActionId: id, sort: "date,desc", ...paging },
      signal,
    }),
  );
  return {
    texts: "activity.comments",
    query,
    isEmpty: commentCount === 0,
    isOpen: hasLink(item, "comment"),
    write: (text) => api(commentContract, { body: { targetActionId: id, text } }),
    remove: (commentId) => api(deleteCommentContract, { params: { id: commentId } }),
    reread: () => rereadComments(client),
  };
}

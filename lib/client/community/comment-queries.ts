import { useQueryClient, type QueryClient, type UseInfiniteQueryResult } from "@tanstack/react-query";
import { useEffect, useRef } from "react";
import {
  listCommentsContract,
  type ActivityResource,
  type CommentResource,
} from "@/lib/contract/activity";
import { api } from "../api/api";
import { reread } from "../api/reread";
import { useActivityChanges } from "../stream/live-quotes";
import { rereadFeeds } from "./activity-queries";
import { useNewestFirst } from "./use-newest-first";

/** After writing or removing one: the threads that are open, and the items' counts. */
export function rereadComments(client: QueryClient): void {
  reread(client, listCommentsContract.path);
  rereadFeeds(client);
}

/** An item's comments, newest first and kept up to date. */
export function useComments({
  id,
  commentCount,
}: ActivityResource): UseInfiniteQueryResult<CommentResource[]> {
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

  return useNewestFirst([listCommentsContract.path, id], (paging, signal) =>
    api(listCommentsContract, {
      query: { targetActionId: id, sort: "date,desc", ...paging },
      signal,
    }),
  );
}

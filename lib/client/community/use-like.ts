import { useMutation, useQueryClient, type QueryClient } from "@tanstack/react-query";
import { useRef } from "react";
import {
  likeContract,
  listActivityContract,
  unlikeContract,
  type ActivityResource,
} from "@/lib/contract/activity";
import { api } from "../api/api";
import { rereadFeeds } from "./activity-queries";
import type { FeedWindow } from "./feed-window";

function countWith(item: ActivityResource, isLiked: boolean): number {
  return item.likeCount + Number(isLiked) - Number(item.likeId !== null);
}

async function showLike(client: QueryClient, id: string, likeId: string | null): Promise<void> {
  const feeds = { queryKey: [listActivityContract.path] };
  // A read that began before the press would put the old count back.
  await client.cancelQueries(feeds);
  const change = (item: ActivityResource): ActivityResource =>
    item.id === id ? { ...item, likeId, likeCount: countWith(item, likeId !== null) } : item;
  client.setQueriesData<FeedWindow>(
    feeds,
    (feed) => feed && { ...feed, items: feed.items.map(change) },
  );
}

/** Shows a press at once, and takes it back if it fails. Quick presses are sent in turn. */
export function useLike(
  item: ActivityResource,
  onError: (error: Error) => void,
): { isLiked: boolean; count: number; toggle: () => void } {
  const client = useQueryClient();
  const likeId = useRef(item.likeId);
  const press = useMutation({
    scope: { id: `like ${item.id}` },
    mutationFn: async (wantsLike: boolean) => {
      if (wantsLike && likeId.current === null) {
        likeId.current = (await api(likeContract, { body: { targetActionId: item.id } })).id;
      } else if (!wantsLike && likeId.current !== null) {
        await api(unlikeContract, { params: { id: likeId.current } });
        likeId.current = null;
      }
      await showLike(client, item.id, likeId.current);
    },
    onError,
    onSettled: () => rereadFeeds(client),
  });
  const isLiked = press.isPending ? press.variables : item.likeId !== null;
  const toggle = (): void => {
    if (!press.isPending) likeId.current = item.likeId;
    press.mutate(!isLiked);
  };
  return { isLiked, count: countWith(item, isLiked), toggle };
}

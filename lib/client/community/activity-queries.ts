import {
  useMutation,
  useQuery,
  useQueryClient,
  type QueryClient,
  type UseMutationResult,
  type UseQueryResult,
} from "@tanstack/react-query";
import { useEffect, useRef } from "react";
import {
  listActivityContract,
  type ActivityQuery,
  type ActivityResource,
} from "@/lib/contract/activity";
import { SECOND_MS } from "@/lib/domain/time/time";
import { api } from "../api/api";
import { SAME_EACH_DAY } from "../api/contract-query";
import { reread } from "../api/reread";
import { useGameId } from "../games/current-game";
import { useActivityChanges } from "../stream/live-quotes";
import {
  readInPlace,
  readNewest,
  withOlder,
  type FeedWindow,
  type ReadFeedPage,
} from "./feed-window";

export type FeedFilter = Pick<ActivityQuery, "game" | "user" | "following" | "kind">;

const PAGE_SIZE = 20;
const SHORT_SIZE = 5;
/** The stream tells nothing of private games other than the current one. */
const OTHER_GAME_REFRESH_MS = 5 * SECOND_MS;
const MANY_GAMES_REFRESH_MS = 20 * SECOND_MS;

export function rereadFeeds(client: QueryClient): void {
  reread(client, listActivityContract.path);
}

function pagesOf(filter: FeedFilter, signal?: AbortSignal): ReadFeedPage {
  return (query) => api(listActivityContract, { query: { ...filter, ...query }, signal });
}

function useRefreshMs({ game }: FeedFilter): number | false {
  if (useGameId() === game) return false;
  return game ? OTHER_GAME_REFRESH_MS : MANY_GAMES_REFRESH_MS;
}

export interface Feed {
  query: UseQueryResult<FeedWindow>;
  /** Takes the cursor of the last item shown. */
  older: UseMutationResult<void, Error, string>;
  /** Lets in the items that wait above a feed which is held. */
  showNewer: () => void;
}

/** A live feed. While it is held its items are kept up to date, but new ones are only counted. */
export function useFeed(
  filter: FeedFilter,
  options: { isShort: boolean; isHeld: (items: ActivityResource[]) => boolean },
): Feed {
  const { isShort } = options;
  const client = useQueryClient();
  const queryKey = [listActivityContract.path, filter, { isShort }];
  const shown = (): FeedWindow | undefined => client.getQueryData(queryKey);
  const reader = useRef({ isHeld: false, wantsNewer: false });

  const read = async (readPage: ReadFeedPage): Promise<FeedWindow> => {
    const size = isShort ? SHORT_SIZE : PAGE_SIZE;
    const length = (): number => Math.max(size, shown()?.items.length ?? 0);
    if (reader.current.wantsNewer) {
      // Longer by what is let in, so that an item with a half-written comment stays.
      const all = await readNewest(readPage, () => length() + (shown()?.newerCount ?? 0));
      reader.current.wantsNewer = false;
      return all;
    }
    const top = shown()?.items[0];
    if (top && reader.current.isHeld) return readInPlace(readPage, length, top);
    const newest = await readNewest(readPage, isShort ? () => size : length);
    // The reader may have taken hold while the answer was on its way.
    return top && reader.current.isHeld ? readInPlace(readPage, length, top) : newest;
  };
  const query = useQuery({
    queryKey,
    meta: SAME_EACH_DAY,
    queryFn: ({ signal }) => read(pagesOf(filter, signal)),
    refetchInterval: useRefreshMs(filter),
    staleTime: 0,
  });

  const isHeld =
    query.data !== undefined && query.data.items.length > 0 && options.isHeld(query.data.items);
  const hasNewer = Boolean(query.data?.newerCount);
  useEffect(() => {
    reader.current.isHeld = isHeld;
    if (hasNewer && !isHeld) rereadFeeds(client);
  }, [client, hasNewer, isHeld]);

  useActivityChanges(
    ({ gameId, id }) =>
      id === null
        ? (filter.game ?? gameId) === gameId
        : (shown()?.items.some((item) => item.id === id) ?? true),
    () => rereadFeeds(client),
  );

  const older = useMutation({
    mutationFn: async (before: string) => {
      const page = await pagesOf(filter)({ before, size: PAGE_SIZE });
      client.setQueryData<FeedWindow>(queryKey, (feed) => feed && withOlder(feed, before, page));
    },
  });
  const showNewer = (): void => {
    reader.current.wantsNewer = true;
    rereadFeeds(client);
  };
  return { query, older, showNewer };
}

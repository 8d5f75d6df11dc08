import type { ActivityResource } from "@/lib/contract/activity";
import { MAX_PAGE_SIZE, type Page } from "@/lib/contract/paging";

/** Bounds what is drawn, and what each live update reads again. */
export const MAX_FEED_ITEMS = 1_000;

/** An unbroken run of a feed's items, newest first. */
export interface FeedWindow {
  items: ActivityResource[];
  hasOlder: boolean;
  /** How many items wait above it. */
  newerCount: number;
}

type FeedPage = Pick<Page<ActivityResource>, "content" | "page">;
export type ReadFeedPage = (query: { size: number; before?: string }) => Promise<FeedPage>;

/** `length` is asked after each page, because the reader may have scrolled on meanwhile. */
async function readRun(
  readPage: ReadFeedPage,
  length: () => number,
  start?: string,
): Promise<{ items: ActivityResource[]; total: number }> {
  const items: ActivityResource[] = [];
  const missing = (): number => Math.min(length(), MAX_FEED_ITEMS) - items.length;
  for (;;) {
    const before = items.at(-1)?.cursor ?? start;
    const { content, page } = await readPage({ before, size: Math.min(missing(), MAX_PAGE_SIZE) });
    const total = items.length + page.totalElements;
    items.push(...content);
    if (content.length === 0 || items.length >= total || missing() <= 0) return { items, total };
  }
}

export async function readNewest(
  readPage: ReadFeedPage,
  length: () => number,
): Promise<FeedWindow> {
  const { items, total } = await readRun(readPage, length);
  return { items, hasOlder: total > items.length, newerCount: 0 };
}

/** Reads from `top` downwards, and only counts what has come since. */
export async function readInPlace(
  readPage: ReadFeedPage,
  length: () => number,
  top: Pick<ActivityResource, "cursor">,
): Promise<FeedWindow> {
  const whole = await readPage({ size: 1 });
  const { items, total } = await readRun(readPage, length, String(Number(top.cursor) + 1));
  const newerCount = Math.max(0, whole.page.totalElements - total);
  return { items, hasOlder: total > items.length, newerCount };
}

/** Adds the page that was read at `before`, unless the window no longer ends there. */
export function withOlder(shown: FeedWindow, before: string, older: FeedPage): FeedWindow {
  if (shown.items.at(-1)?.cursor !== before) return shown;
  return {
    ...shown,
    items: [...shown.items, ...older.content],
    hasOlder: older.page.totalElements > older.content.length,
  };
}

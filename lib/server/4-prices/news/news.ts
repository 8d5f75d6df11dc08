import type { HeadlineResource, NewsQuery } from "@/lib/contract/news";
import { NEWS_TRAITS, type NewsItem } from "@/lib/domain/economy/news";
import type { IndustryId } from "@/lib/domain/prices/instrument";
import { dayOf, endOfDay, startOfDay } from "@/lib/domain/time/time";
import { mapSlice, sliceOf, type Slice } from "@/lib/server/1-runtime/answers/paging";
import type { Translator } from "@/lib/server/1-runtime/answers/translator";
import type { Feed } from "../feed/feed";
import { punditName, wordHeadline } from "./word-headline";

function industryOf({ industryId, ticker = "" }: NewsItem, feed: Feed): IndustryId | null {
  return industryId ?? feed.instruments.get(ticker)?.industryId ?? null;
}

function toHeadline(item: NewsItem, feed: Feed, t: Translator): HeadlineResource {
  const { about, tone } = NEWS_TRAITS[item.kind];
  return {
    date: dayOf(item.timeMs),
    ticker: item.ticker ?? null,
    kind: item.kind,
    headline: wordHeadline(item, feed, t),
    about,
    tone,
    big: item.big ?? false,
    industryId: industryOf(item, feed),
    pundit: item.pundit ? punditName(item.pundit, t) : null,
  };
}

/** By language. A class is sent the same few headlines day after day, in many lists. */
const worded = new WeakMap<NewsItem, Map<string, HeadlineResource>>();

export function describeHeadline(item: NewsItem, feed: Feed, t: Translator): HeadlineResource {
  const known = worded.get(item) ?? new Map<string, HeadlineResource>();
  const headline = known.get(t.language) ?? toHeadline(item, feed, t);
  worded.set(item, known.set(t.language, headline));
  return headline;
}

type Direction = NewsQuery["sort"]["direction"];

/** Each pupil of a class asks the same feed for the news of other stocks. */
const sorted = new WeakMap<Feed, Partial<Record<Direction, readonly NewsItem[]>>>();

/** Within a day, what matters most comes first. */
function sortedNews(feed: Feed, direction: Direction): readonly NewsItem[] {
  const known = sorted.get(feed) ?? {};
  sorted.set(feed, known);
  return (known[direction] ??= (feed.economy?.news() ?? []).toSorted(
    (a, b) =>
      (direction === "asc" ? a.timeMs - b.timeMs : b.timeMs - a.timeMs) ||
      Number(b.big ?? false) - Number(a.big ?? false) ||
      b.weight - a.weight,
  ));
}

/** A ticker that is not listed yet just has no news. */
export function listNews(feed: Feed, query: NewsQuery, t: Translator): Slice<HeadlineResource> {
  const { ticker, about, industry, big, fd, td, sort } = query;
  const tickers = ticker && new Set(ticker);
  const [afterMs, untilMs] = [fd ? startOfDay(fd) : -Infinity, td ? endOfDay(td) : Infinity];
  const items = sortedNews(feed, sort.direction).filter(
    (item) =>
      (!tickers || tickers.has(item.ticker ?? "")) &&
      item.timeMs > afterMs &&
      item.timeMs <= untilMs &&
      (!about || about.includes(NEWS_TRAITS[item.kind].about)) &&
      (!industry || industryOf(item, feed) === industry) &&
      (big === undefined || big === (item.big ?? false)),
  );
  return mapSlice(sliceOf(items, query), (item) => describeHeadline(item, feed, t));
}

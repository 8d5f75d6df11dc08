import { useNews } from "@/lib/client/market/news-queries";
import type { HeadlineResource } from "@/lib/contract/news";

/** About two years of them. They are sent again with each new day. */
const MAX_HEADLINES = 30;
export const NO_NEWS: readonly HeadlineResource[] = [];

/** What really happened to a company, without pundits' tips. Newest first. */
export function useCompanyNews(ticker: string): readonly HeadlineResource[] {
  return useNews({ ticker, about: "COMPANY", size: MAX_HEADLINES }).data?.content ?? NO_NEWS;
}

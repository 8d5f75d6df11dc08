import { NEWS_TRAITS, type NewsItem, type NewsKind, type Pundit } from "@/lib/domain/economy/news";
import { MESSAGES } from "@/lib/server/1-runtime/answers/messages";
import type { MessageValue, Translator } from "@/lib/server/1-runtime/answers/translator";
import type { Feed } from "../feed/feed";

/** The list, under its company's trade or its industry, from which a kind takes its `{detail}`. */
const DETAIL_OF_KIND: Partial<Record<NewsKind, string>> = {
  REPORT_BEAT: "cheer",
  REPORT_BACK_IN_PROFIT: "cheer",
  REPORT_MISS: "groan",
  REPORT_LOSS: "groan",
  LAUNCH_HIT: "hit",
  LAUNCH_FLOP: "flop",
  CRAZE: "craze",
  BREAKTHROUGH: "invention",
  RECALL: "fault",
  BLUNDER: "blunder",
  CONTRACT_WON: "customer",
  CONTRACT_LOST: "customer",
  INDUSTRY_UP: "up",
  INDUSTRY_DOWN: "down",
};

const lengths = new Map<string, number>();

/** Every language has the same lists, so an item tells the same story in each. */
function lengthOf(list: string): number {
  let length = lengths.get(list) ?? 0;
  while (MESSAGES.EN.has(`${list}.${String(length)}`)) length++;
  lengths.set(list, length);
  return length;
}

/** A list's entries take turns. A lone text stands for a list of one. */
function keyInTurn(list: string, variant: number): string {
  const length = lengthOf(list);
  return length === 0 ? list : `${list}.${String(variant % length)}`;
}

export function punditName(pundit: Pundit, t: Translator): string {
  return t(`news.pundit.${pundit}`);
}

type NewsFeed = Pick<Feed, "instruments" | "economy">;

function figureOf({ kind, figure = 0 }: NewsItem, currency: string | undefined): MessageValue {
  const traits = NEWS_TRAITS[kind];
  const isPrice = "figure" in traits && traits.figure === "PRICE";
  if (isPrice && currency) return { money: figure.toFixed(4), currency };
  return { decimal: figure.toFixed(2) };
}

function detailOf(item: NewsItem, feed: NewsFeed, t: Translator): string {
  const list = DETAIL_OF_KIND[item.kind];
  if (!list) return "";
  const facts = item.ticker === undefined ? undefined : feed.economy?.facts(item.ticker);
  const owner =
    facts?.kind === "COMPANY" ? `trade.${facts.trade}` : `industry.${String(item.industryId)}`;
  return t.find(keyInTurn(`news.${owner}.${list}`, item.variant)) ?? "";
}

export function wordHeadline(item: NewsItem, feed: NewsFeed, t: Translator): string {
  const { kind, ticker = "", industryId, pundit, variant } = item;
  const company = feed.instruments.get(ticker);
  const headline = t.find(keyInTurn(`news.headline.${kind}`, variant), {
    company: company?.name ?? ticker,
    industry: industryId ? t(`industry.${industryId}`) : "",
    pundit: pundit ? punditName(pundit, t) : "",
    figure: figureOf(item, company?.currency),
    detail: detailOf(item, feed, t),
  });
  if (headline === undefined) return kind;
  // A detail is written to stand inside a sentence, and some wordings begin with it.
  return headline.charAt(0).toUpperCase() + headline.slice(1);
}

import { listNewsContract } from "@/lib/contract/news";
import { marketAnswer } from "@/lib/server/4-prices/market/open-feed";
import { listNews } from "@/lib/server/4-prices/news/news";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(listNewsContract, ({ caller, query, page, t }) =>
    marketAnswer(caller, query.game, ({ feed }) => Promise.resolve(page(listNews(feed, query, t)))),
  ),
);

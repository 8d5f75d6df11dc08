import { getEconomyContract } from "@/lib/contract/news";
import { describeEconomy } from "@/lib/server/4-prices/market/economy-months";
import { marketAnswer } from "@/lib/server/4-prices/market/open-feed";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getEconomyContract, ({ caller, query }) =>
    marketAnswer(caller, query.game, (market) => Promise.resolve(describeEconomy(market))),
  ),
);

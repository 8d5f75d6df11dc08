import { getWatchedContract, unwatchContract } from "@/lib/contract/watchlist";
import { getWatched, unwatch } from "@/lib/server/7-features/watchlist/watchlist";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getWatchedContract, ({ caller, params }) => getWatched(caller, params.id)),
  route(unwatchContract, ({ caller, params }) => unwatch(caller, params.id)),
);

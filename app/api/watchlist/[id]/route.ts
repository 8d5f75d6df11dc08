import { getWatchedContract, unwatchContract } from "@/lib/contract/watchlist";
import { methods } from "@/lib/server/http/methods";
import { route } from "@/lib/server/http/route";
import { getWatched, unwatch } from "@/lib/server/watchlist/watchlist";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getWatchedContract, ({ caller, params }) => getWatched(caller, params.id)),
  route(unwatchContract, ({ caller, params }) => unwatch(caller, params.id)),
);

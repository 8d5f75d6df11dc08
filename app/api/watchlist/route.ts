import { listWatchedContract, watchContract } from "@/lib/contract/watchlist";
import { methods } from "@/lib/server/http/methods";
import { created } from "@/lib/server/http/reply";
import { route } from "@/lib/server/http/route";
import { listWatched, watch } from "@/lib/server/watchlist/watchlist";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(listWatchedContract, async ({ caller, query, page }) =>
    page(await listWatched(caller, query)),
  ),
  route(watchContract, async ({ caller, body }) => created(await watch(caller, body))),
);

import { listWatchedContract, watchContract } from "@/lib/contract/watchlist";
import { created } from "@/lib/server/1-runtime/answers/reply";
import { listWatched, watch } from "@/lib/server/7-features/watchlist/watchlist";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(listWatchedContract, async ({ caller, query, page }) =>
    page(await listWatched(caller, query)),
  ),
  route(watchContract, async ({ caller, body }) => created(await watch(caller, body))),
);

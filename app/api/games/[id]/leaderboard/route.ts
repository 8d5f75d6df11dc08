import { getLeaderboardContract } from "@/lib/contract/leaderboard";
import { readLeaderboard } from "@/lib/server/6-results/standings/leaderboard";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getLeaderboardContract, async ({ caller, params, query, page, t }) => {
    const { rows, ...rest } = await readLeaderboard(caller, params.id, query, t);
    return { ...page(rows), ...rest };
  }),
);

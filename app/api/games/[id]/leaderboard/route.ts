import { getLeaderboardContract } from "@/lib/contract/leaderboard";
import { methods } from "@/lib/server/http/methods";
import { route } from "@/lib/server/http/route";
import { readLeaderboard } from "@/lib/server/standings/leaderboard";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getLeaderboardContract, async ({ caller, params, query, page }) => {
    const { rows, ...rest } = await readLeaderboard(caller, params.id, query);
    return { ...page(rows), ...rest };
  }),
);

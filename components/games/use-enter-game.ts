import { useQueryClient } from "@tanstack/react-query";
import { useRouter } from "next/navigation";
import { invalidate } from "@/lib/client/api/contract-query";
import { pathInGame } from "@/lib/client/games/current-game";
import { gameQuery } from "@/lib/client/games/game-queries";
import { getGameContract, listGamesContract } from "@/lib/contract/games";

export function gamePath(id: string): string {
  return `/games/${encodeURIComponent(id)}`;
}

/** Shows a game that was just joined or made, and makes it the current one. */
export function useEnterGame(): (id: string, page?: string) => void {
  const client = useQueryClient();
  const router = useRouter();
  return (id, page = gamePath(id)) => {
    void invalidate(client, listGamesContract, getGameContract);
    router.push(pathInGame(page, id));
  };
}

/** A game with an income is played on its home page alone, so that is where a new player lands. */
export function useEnterJoinedGame(): (id: string) => Promise<void> {
  const client = useQueryClient();
  const enter = useEnterGame();
  return async (id) => {
    const game = await client.fetchQuery({ ...gameQuery(id), staleTime: 0 }).catch(() => null);
    enter(id, game?.income ? "/" : undefined);
  };
}

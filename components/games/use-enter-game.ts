import { useQueryClient } from "@tanstack/react-query";
import { useRouter } from "next/navigation";
import { invalidate } from "@/lib/client/api/contract-query";
import { pathInGame } from "@/lib/client/games/current-game";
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

import { useMutation, useQueryClient, type UseMutationResult } from "@tanstack/react-query";
import { moveClockContract, type ClockMove, type ClockResource } from "@/lib/contract/clock";
import { api } from "../api/api";
import { reread } from "../api/reread";
import { gameQuery } from "../games/game-queries";
import { useStream } from "./live-quotes";

export function useMoveClock(id: string): UseMutationResult<ClockResource, Error, ClockMove> {
  const client = useQueryClient();
  const stream = useStream();
  return useMutation({
    // In order, or a speed chosen while paused could overtake the "Run" that follows it.
    scope: { id: `clock ${id}` },
    mutationFn: (body) => api(moveClockContract, { params: { id }, body }),
    onSettled: () => {
      // A new day changes every price, value and order.
      if (!stream.tellsOf(id)) reread(client);
      return client.refetchQueries({ queryKey: gameQuery(id).queryKey }, { cancelRefetch: false });
    },
  });
}

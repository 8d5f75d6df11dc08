import type { QueryClient } from "@tanstack/react-query";
import { listAlertsContract } from "@/lib/contract/alerts";
import { getGameContract, type GameResource } from "@/lib/contract/games";
import { listOrdersContract } from "@/lib/contract/orders";
import { onNewDayOf } from "../api/contract-query";
import { reread } from "../api/reread";
import { dayOfMoment } from "../browser/format";
import { gameQuery, rereadGames } from "../games/game-queries";
import { isTradingQuery } from "../trading/portfolio-queries";
import type { StreamHandlers } from "./market-stream";
import { rereadUnpushed, showClock, showViews } from "./new-day";

/** One day may fill several orders and pay a dividend, each with an event of its own. */
const GATHER_MS = 150;

/** Keeps the page's queries up with a game's events. */
export function streamHandlers(client: QueryClient, gameId: string): StreamHandlers {
  let known = client.getQueryData<GameResource>(gameQuery(gameId).queryKey)?.clock;
  let gathering: ReturnType<typeof setTimeout> | undefined;
  const rereadTrading = (views: readonly string[]): void => {
    gathering ??= setTimeout(() => {
      gathering = undefined;
      rereadUnpushed(client, views, isTradingQuery);
    }, GATHER_MS);
  };
  return {
    alert: () => reread(client, listAlertsContract.path),
    trading: rereadTrading,
    gap: () => reread(client),
    game: () => rereadGames(client),
    views: (event) => showViews(client, event),
    clock: (clock, { isFirst, views }) => {
      const before = known;
      known = clock;
      if (before?.ended !== clock.ended) return reread(client);
      const hasMoved = dayOfMoment(before.date) !== dayOfMoment(clock.date);
      if (isFirst) {
        // An event may have been missed while there was no connection.
        if (hasMoved) return reread(client);
        for (const { path } of [getGameContract, listOrdersContract, listAlertsContract])
          reread(client, path);
        return;
      }
      showClock(client, gameId, clock);
      if (hasMoved) rereadUnpushed(client, views, (query) => !onNewDayOf(query).staysTheSame);
    },
  };
}

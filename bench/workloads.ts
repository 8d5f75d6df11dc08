import { randomUUID } from "node:crypto";
import { DAY_MS, dayOf } from "@/lib/domain/time/time";
import { inRotation, itemAt } from "./in-rotation";
import type { LoadRequest } from "./load";
import { STOCKS, type Player } from "./seed/school";

export interface Workload {
  name: string;
  /** The least share of the plain server's rate. */
  target: number;
  request: (player: Player, turn: number) => LoadRequest;
}

const SORTS = ["name", "dailyLatestChangePercent,desc", "id"];

function stockPath(turn: number): string {
  return `/api/products/stocks/${encodeURIComponent(itemAt(STOCKS, turn))}`;
}

/** One share more of something that the player holds, so that they keep their 20 positions. */
export function tradeOf({ tickers }: Player, turn: number): { ticker: string; quantity: string } {
  return { ticker: itemAt(tickers, turn + Math.floor(turn / 1_000)), quantity: "1" };
}

export const TRADING: Workload = {
  name: "Trade",
  target: 0.04,
  request: (player, turn) => ({
    method: "POST",
    path: "/api/actions/transactions",
    headers: { "content-type": "application/json", "idempotency-key": randomUUID() },
    body: JSON.stringify({ type: "BUY", ...tradeOf(player, turn) }),
  }),
};

/** Trades come last, as they add to the data. */
export const WORKLOADS: readonly Workload[] = [
  { name: "Quote", target: 0.18, request: (_, turn) => ({ path: `${stockPath(turn)}/quote` }) },
  {
    name: "Stock list",
    target: 0.1,
    request: (_, turn) => ({
      path: `/api/products/stocks?page=${String(turn % 10)}&sort=${itemAt(SORTS, turn)}`,
    }),
  },
  {
    name: "A year of daily history",
    target: 0.1,
    request: (_, turn) => ({
      path: `${stockPath(turn)}/histo?i=DAY&fd=${dayOf(Date.now() - 365 * DAY_MS)}`,
    }),
  },
  {
    name: "Portfolio of 20 positions",
    target: 0.05,
    request: ({ portfolioId }) => ({ path: `/api/portfolios/${portfolioId}` }),
  },
  {
    name: "A page of transactions",
    target: 0.05,
    request: (_, turn) => ({ path: `/api/actions/transactions?page=${String(turn % 7)}` }),
  },
  {
    name: "Leaderboard",
    target: 0.05,
    request: (_, turn) => ({ path: `/api/games/open/leaderboard?page=${String(turn % 100)}` }),
  },
  TRADING,
];

/** Each request comes from the next player, signed in. */
export function requestsOf({ request }: Workload, players: readonly Player[]): () => LoadRequest {
  const nextPlayer = inRotation(players);
  let turn = 0;
  return () => {
    const player = nextPlayer();
    const made = request(player, turn++);
    return { ...made, headers: { ...made.headers, cookie: player.cookie } };
  };
}

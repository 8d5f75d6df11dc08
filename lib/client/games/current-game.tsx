"use client";

import { useQueryClient } from "@tanstack/react-query";
import { useSearchParams } from "next/navigation";
import {
  createContext,
  use,
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
  type ReactNode,
} from "react";
import { OPEN_GAME_ID, type GameResource } from "@/lib/contract/games";
import { useSession } from "../account/session";
import { isRefusal, isSignInEnded } from "../api/api";
import { reread } from "../api/reread";
import { rememberGame } from "../browser/preferences";
import { useGame } from "./game-queries";

const GameIdContext = createContext(OPEN_GAME_ID);

/** The game that the page is seen through: `?game=`, else the last one that the user was in. */
export function useGameId(): string {
  return use(GameIdContext);
}

export function pathInGame(path: string, gameId: string): string {
  return `${path}${path.includes("?") ? "&" : "?"}game=${encodeURIComponent(gameId)}`;
}

/** Makes addresses that stay in the current game. */
export function useGamePath(): (path: string) => string {
  const gameId = useGameId();
  const { user } = useSession();
  return (path) => (user || gameId !== OPEN_GAME_ID ? pathInGame(path, gameId) : path);
}

export function isGameClosedToCaller(error: unknown): boolean {
  return isRefusal(error, 400, 401, 403, 404) && !isSignInEnded(error);
}

/** After a move, the caller's orders, trades and feed are another team's, at the same addresses. */
function useRereadOnMove(game: GameResource | undefined): void {
  const client = useQueryClient();
  const known = useRef(game);
  useEffect(() => {
    if (known.current?.id === game?.id && known.current?.teamId !== game?.teamId) reread(client);
    known.current = game;
  }, [client, game]);
}

export function CurrentGameProvider(props: {
  rememberedGameId: string;
  children: ReactNode;
}): ReactNode {
  const userId = useSession().user?.id;
  const [remembered, setRemembered] = useState(props.rememberedGameId);
  const gameId = useSearchParams().get("game") || remembered;
  const game = useGame(gameId);
  useRereadOnMove(game.data);

  // A game is remembered once it has loaded, and forgotten once it is gone.
  const isGone = gameId === remembered && isGameClosedToCaller(game.error);
  const toRemember = isGone ? OPEN_GAME_ID : game.isSuccess ? gameId : remembered;
  if (toRemember !== remembered) setRemembered(toRemember);

  // Before the game is shown, so that an address typed at once opens in it.
  useLayoutEffect(() => {
    if (userId) rememberGame(userId, remembered);
  }, [userId, remembered]);

  return <GameIdContext value={gameId}>{props.children}</GameIdContext>;
}

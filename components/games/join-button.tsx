"use client";

import { useMutation } from "@tanstack/react-query";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { api } from "@/lib/client/api/api";
import { hasLink } from "@/lib/client/api/links";
import { useErrorText } from "@/lib/client/api/use-error-text";
import { toast } from "@/lib/client/browser/toast";
import type { GameResource } from "@/lib/contract/games";
import { joinGameContract } from "@/lib/contract/members";
import { useEnterJoinedGame } from "./use-enter-game";

/** For a game that the caller may join without a code. */
export function JoinButton({ game, size }: { game: GameResource; size?: "sm" }): ReactNode {
  const t = useTranslations("games.join");
  const errorText = useErrorText();
  const enter = useEnterJoinedGame();
  const join = useMutation({
    mutationFn: () => api(joinGameContract, { params: { id: game.id }, body: {} }),
    onSuccess: () => enter(game.id),
    onError: (error) => toast.error(errorText(error)),
  });
  const isHost = hasLink(game, "members");
  const label = t(isHost ? "asHost" : "submit");
  return (
    <Button
      variant={isHost ? "secondary" : "primary"}
      size={size}
      aria-label={`${label}: ${game.name}`}
      busy={join.isPending}
      onClick={() => join.mutate()}
    >
      {label}
    </Button>
  );
}

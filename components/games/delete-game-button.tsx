"use client";

import { useQueryClient } from "@tanstack/react-query";
import { useTranslations } from "next-intl";
import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { api } from "@/lib/client/api/api";
import { invalidate } from "@/lib/client/api/contract-query";
import { toast } from "@/lib/client/browser/toast";
import { pathInGame, useGameId } from "@/lib/client/games/current-game";
import {
  deleteGameContract,
  listGamesContract,
  OPEN_GAME_ID,
  type GameResource,
} from "@/lib/contract/games";

export function DeleteGameButton({ game }: { game: GameResource }): ReactNode {
  const t = useTranslations("games.delete");
  const client = useQueryClient();
  const router = useRouter();
  const currentId = useGameId();
  const [isAsking, setAsking] = useState(false);
  const erase = async (): Promise<void> => {
    await api(deleteGameContract, { params: { id: game.id } });
    toast.success(t("done"));
    void invalidate(client, listGamesContract);
    router.replace(pathInGame("/games", currentId === game.id ? OPEN_GAME_ID : currentId));
  };
  return (
    <>
      <Button className="text-loss" onClick={() => setAsking(true)}>
        {t("confirm")}
      </Button>
      {isAsking && (
        <ConfirmDialog
          title={t("question", { name: game.name })}
          description={t("text", { count: game.playerCount })}
          confirmLabel={t("confirm")}
          onConfirm={erase}
          onClose={() => setAsking(false)}
        />
      )}
    </>
  );
}

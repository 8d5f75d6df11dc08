"use client";

import { useQueryClient } from "@tanstack/react-query";
import { Pencil, Trash2 } from "lucide-react";
import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { api } from "@/lib/client/api/api";
import { hasLink } from "@/lib/client/api/links";
import { rereadGames } from "@/lib/client/games/game-queries";
import { deleteTeamContract, type TeamResource } from "@/lib/contract/teams";
import { PlayerChips } from "./player-chips";
import { RenameTeamDialog } from "./team-dialogs";
import type { Lineup } from "./use-lineup";

export function TeamTile(props: { team: TeamResource; size: number; lineup: Lineup }): ReactNode {
  const { team, size, lineup } = props;
  const { id, name, memberCount } = team;
  const t = useTranslations("lineup");
  const client = useQueryClient();
  const [dialog, setDialog] = useState<"rename" | "delete" | null>(null);
  const close = (): void => setDialog(null);
  const comers = lineup.chosen.filter((player) => player.team?.id !== id).length;
  const takesThem = hasLink(team, "add") && comers > 0 && memberCount + comers <= size;
  const iconButton = (kind: "rename" | "delete", icon: ReactNode): ReactNode => (
    <Button
      variant="ghost"
      size="icon"
      aria-label={`${t(`${kind}.title`)}: ${name}`}
      onClick={() => setDialog(kind)}
    >
      {icon}
    </Button>
  );
  return (
    <div role="group" aria-label={name} className="flex min-w-0 flex-col gap-2 rounded-lg border p-3">
      <div className="flex items-start">
        <div className="min-w-0 flex-1">
          <h3 className="font-semibold wrap-anywhere">{name}</h3>
          <p className="text-xs text-muted">
            {t("card.count", { count: memberCount, size })}
            {team.joinCode && ` · ${t("code")} ${team.joinCode}`}
          </p>
        </div>
        {iconButton("rename", <Pencil aria-hidden />)}
        {hasLink(team, "delete") && iconButton("delete", <Trash2 aria-hidden />)}
      </div>
      <PlayerChips players={team.members} captainId={team.captainId} lineup={lineup} />
      {takesThem && (
        <Button size="sm" className="mt-auto" disabled={lineup.isBusy} onClick={() => lineup.moveTo(id)}>
          {t("card.moveHere")}
        </Button>
      )}
      {dialog === "rename" && <RenameTeamDialog team={team} onClose={close} />}
      {dialog === "delete" && (
        <ConfirmDialog
          title={t("delete.question", { name })}
          description={t("delete.text")}
          confirmLabel={t("delete.title")}
          onConfirm={() => api(deleteTeamContract, { params: { id } }).then(() => rereadGames(client))}
          onClose={close}
        />
      )}
    </div>
  );
}

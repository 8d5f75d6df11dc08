"use client";

import { useQueryClient } from "@tanstack/react-query";
import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { api } from "@/lib/client/api/api";
import { hasLink } from "@/lib/client/api/links";
import { rereadGames } from "@/lib/client/games/game-queries";
import { useTeam } from "@/lib/client/games/team-queries";
import type { GameResource } from "@/lib/contract/games";
import { removeTeamMemberContract } from "@/lib/contract/teams";

interface OwnTeamProps {
  game: GameResource;
  teamId: string;
  /** Shows it only until the team's first order or proposal. */
  atFirst?: boolean;
}

/** Where players form the teams: the code to hand to friends, and the way out. */
export function OwnTeamCard({ game, teamId: id, atFirst }: OwnTeamProps): ReactNode {
  const t = useTranslations("lineup");
  const client = useQueryClient();
  const team = useTeam(id).data;
  const [isLeaving, setLeaving] = useState(false);
  if (!team?.joinCode) return null;
  const mayLeave = hasLink(team, "leave");
  if (atFirst && !mayLeave) return null;
  const free = (game.teamSize ?? 0) - team.memberCount;
  const leave = async (): Promise<void> => {
    await api(removeTeamMemberContract, { params: { id, userId: "me" } });
    rereadGames(client);
  };
  return (
    <Card
      title={t("own.title", { name: team.name })}
      description={team.members.map(({ userId, fullName }) => fullName ?? userId).join(", ")}
      action={
        mayLeave && (
          <Button size="sm" onClick={() => setLeaving(true)}>
            {t("own.leave")}
          </Button>
        )
      }
    >
      <div className="flex flex-wrap items-center gap-x-6 gap-y-2">
        {free > 0 && (
          <figure aria-label={t("code")} className="rounded-lg bg-subtle px-4 py-2">
            <p className="text-2xl font-semibold tracking-widest select-all">{team.joinCode}</p>
          </figure>
        )}
        <p className="min-w-56 flex-1 text-[13px] text-muted">{t("own.text", { free })}</p>
      </div>
      {isLeaving && (
        <ConfirmDialog
          title={t("own.leaveQuestion", { name: team.name })}
          description={t("own.leaveText", { count: team.memberCount })}
          confirmLabel={t("own.leave")}
          onConfirm={leave}
          onClose={() => setLeaving(false)}
        />
      )}
    </Card>
  );
}

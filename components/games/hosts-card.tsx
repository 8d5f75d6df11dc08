"use client";

import { useQuery, useQueryClient } from "@tanstack/react-query";
import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { NameAndTicker } from "@/components/markets/instrument-cells";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { nameAndUsername } from "@/components/ui/player-name";
import { QueryState } from "@/components/ui/query-state";
import { useSession } from "@/lib/client/account/session";
import { api } from "@/lib/client/api/api";
import { contractQuery, SAME_EACH_DAY } from "@/lib/client/api/contract-query";
import { hasLink } from "@/lib/client/api/links";
import { rereadGames } from "@/lib/client/games/game-queries";
import type { GameResource } from "@/lib/contract/games";
import { listHostsContract, removeHostContract, type HostResource } from "@/lib/contract/hosts";
import { AppointButton } from "./appoint-button";

/** More than a game can have. */
const ALL = { size: 50 };

function HostRow({ host, mayAppoint }: { host: HostResource; mayAppoint: boolean }): ReactNode {
  const { gameId: id, userId, fullName, role, plays, disabled } = host;
  const t = useTranslations("games");
  const client = useQueryClient();
  const isOwn = useSession().user?.id === userId;
  const [isAsking, setAsking] = useState(false);
  const name = nameAndUsername(host);
  const label = t(isOwn ? "hosts.stepDown" : "hosts.remove");
  const detail = [fullName && userId, t(`members.${role}`), !plays && t("hosts.notPlaying")];
  return (
    <li className="flex items-center gap-2 py-2 first:pt-0 last:pb-0">
      <div className="min-w-0 flex-1">
        <NameAndTicker name={fullName ?? userId} detail={detail.filter(Boolean).join(" · ")} />
      </div>
      {disabled && <Badge tone="warn">{t("hosts.disabled")}</Badge>}
      {role === "CO_HOST" && (mayAppoint || isOwn) && (
        <Button
          size="sm"
          aria-label={`${label}: ${name}`}
          {...ConfirmDialog.prefetch}
          onClick={() => setAsking(true)}
        >
          {label}
        </Button>
      )}
      {isAsking && (
        <ConfirmDialog
          title={t("hosts.removeQuestion", { name })}
          description={t("hosts.removeText", { plays: String(plays) })}
          confirmLabel={label}
          onConfirm={() =>
            api(removeHostContract, { params: { id, userId } }).then(() => rereadGames(client))
          }
          onClose={() => setAsking(false)}
        />
      )}
    </li>
  );
}

export function HostsCard({ game }: { game: GameResource }): ReactNode {
  const t = useTranslations("games");
  const query = useQuery(
    contractQuery(listHostsContract, { params: { id: game.id }, query: ALL }, SAME_EACH_DAY),
  );
  const mayAppoint = hasLink(game, "appoint");
  // Only an admin may appoint in a game that has lost its first host.
  const vacant = game.hostless || game.hostId === null;
  return (
    <Card
      title={t("hosts.title")}
      action={mayAppoint && <AppointButton game={game} as={vacant ? "HOST" : "CO_HOST"} />}
    >
      <QueryState query={query}>
        {({ content }) =>
          content.length === 0 ? (
            <p className="text-muted">{t("hostless")}</p>
          ) : (
            <ul className="divide-y">
              {content.map((host) => (
                <HostRow key={host.userId} host={host} mayAppoint={mayAppoint} />
              ))}
            </ul>
          )
        }
      </QueryState>
    </Card>
  );
}

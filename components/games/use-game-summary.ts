import { useTranslations } from "next-intl";
import { useSession } from "@/lib/client/account/session";
import type { GameResource } from "@/lib/contract/games";

/** "30 players · You are the host". */
export function useGameSummary(): (game: GameResource) => string {
  const t = useTranslations("games");
  const { user } = useSession();
  return ({ playerCount, hostId, coHostIds, hostless }) => {
    const players = t("players", { count: playerCount });
    if (hostless) return `${players} · ${t("hostless")}`;
    if (user && coHostIds.includes(user.id)) return `${players} · ${t("youCoHost")}`;
    if (hostId === null) return players;
    return `${players} · ${hostId === user?.id ? t("youHost") : t("hostedBy", { id: hostId })}`;
  };
}

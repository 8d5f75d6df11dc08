"use client";

import { Bell } from "lucide-react";
import { useTranslations } from "next-intl";
import { useRouter } from "next/navigation";
import { useEffect, useEffectEvent, useRef, type ReactNode } from "react";
import { GameLink } from "@/components/frame/game-link";
import { buttonClass } from "@/components/ui/button";
import { toast } from "@/lib/client/browser/toast";
import { useGamePath } from "@/lib/client/games/current-game";
import { useGameName } from "@/lib/client/games/use-game-name";
import { useUnseenAlerts } from "@/lib/client/market/alert-queries";
import type { AlertResource } from "@/lib/contract/alerts";
import { useAlertText } from "./use-alert-text";

const ALERTS_PATH = "/alerts";
/** Long enough to read it and reach its button. */
const SHOWN_MS = 15_000;
/** More at once are told in one. */
const MAX_TOASTS = 3;
const MAX_SHOWN_COUNT = 9;

/** Tells of each alert that joins the unseen. Those that were waiting when the page opened only count. */
function useAlertToasts(unseen: readonly AlertResource[] | undefined): void {
  const t = useTranslations("watchlist.alerts");
  const { reached, restated } = useAlertText();
  const gameName = useGameName();
  const router = useRouter();
  const inGame = useGamePath();
  const tell = useEffectEvent((fired: AlertResource[]) => {
    const action = { label: t("show"), onClick: () => router.push(inGame(ALERTS_PATH)) };
    const options = { action, duration: SHOWN_MS };
    if (fired.length > MAX_TOASTS) {
      toast.info(t("manyFired", { count: fired.length }), options);
      return;
    }
    for (const alert of fired) {
      const game = gameName({ id: alert.gameId, name: alert.gameName });
      const description = [t("firedIn", { game }), restated(alert)].filter(Boolean).join(" · ");
      toast.info(reached(alert), { ...options, description });
    }
  });

  const known = useRef<ReadonlySet<string>>(null);
  useEffect(() => {
    if (!unseen) return;
    const before = known.current;
    known.current = new Set(unseen.map(({ id }) => id));
    if (before) tell(unseen.filter(({ id }) => !before.has(id)));
  }, [unseen]);
}

export function AlertBell(): ReactNode {
  const t = useTranslations("watchlist.alerts");
  const unseen = useUnseenAlerts();
  useAlertToasts(unseen?.content);
  const count = unseen?.page.totalElements ?? 0;
  return (
    <GameLink
      href={ALERTS_PATH}
      aria-label={count > 0 ? t("bell", { count }) : t("title")}
      className={buttonClass({ variant: "ghost", size: "icon", className: "relative" })}
    >
      <Bell aria-hidden />
      {count > 0 && (
        <span className="absolute top-0 right-0 min-w-4 rounded-full bg-accent px-1 text-[10px] leading-4 font-semibold text-on-accent">
          {count > MAX_SHOWN_COUNT ? `${MAX_SHOWN_COUNT}+` : count}
        </span>
      )}
    </GameLink>
  );
}

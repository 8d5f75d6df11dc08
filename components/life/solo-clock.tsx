"use client";

import { Pause, Play } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useAskingClock } from "@/components/frame/use-asking-clock";
import { Button } from "@/components/ui/button";
import { hasLink } from "@/lib/client/api/links";
import type { GameResource } from "@/lib/contract/games";

/** One button that starts and pauses the years, for a player who may move the clock; else nothing. */
export function SoloClock(props: { game: GameResource; className?: string }): ReactNode {
  const { game, className } = props;
  const t = useTranslations("lesson.solo");
  const { send, question } = useAskingClock(game);
  const { running, ended, date } = game.clock;
  if (!hasLink(game, "clock") || ended) return null;
  const Icon = running ? Pause : Play;
  return (
    <>
      <Button
        variant={running ? "secondary" : "primary"}
        className={className}
        onClick={() => send({ running: !running })}
      >
        <Icon aria-hidden /> {t(running ? "pause" : date === game.startDate ? "begin" : "resume")}
      </Button>
      {question}
    </>
  );
}

"use client";

import { Eye, EyeOff } from "lucide-react";
import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { lazyPart } from "@/components/ui/lazy-part";
import { hasLink } from "@/lib/client/api/links";
import type { GameResource } from "@/lib/contract/games";

const Reveal = lazyPart(async () => (await import("./reveal")).Reveal);

/** Until the end a host must ask to see it, since the screen may be projected. */
export function RevealCard({ game }: { game: GameResource }): ReactNode {
  const t = useTranslations("reveal");
  const words = useTranslations(game.realHistory ? "history" : "reveal");
  const [isPeeking, setIsPeeking] = useState(false);
  if (!hasLink(game, "reveal")) return null;
  const { ended } = game.clock;
  const toggle = (
    <Button size="sm" aria-expanded={isPeeking} onClick={() => setIsPeeking(!isPeeking)}>
      {isPeeking ? <EyeOff aria-hidden /> : <Eye aria-hidden />}{" "}
      {words(isPeeking ? "hide" : "show")}
    </Button>
  );
  return (
    <Card
      flush
      title={t("title")}
      description={words(ended ? "endedText" : "runningText")}
      action={!ended && toggle}
    >
      {(ended || isPeeking) && <Reveal key={String(ended)} game={game} />}
    </Card>
  );
}

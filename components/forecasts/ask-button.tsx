"use client";

import { MessageCircleQuestion } from "lucide-react";
import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { lazyDialog } from "@/components/ui/lazy-dialog";
import { hasLink } from "@/lib/client/api/links";
import type { GameResource } from "@/lib/contract/games";

const AskDialog = lazyDialog(async () => (await import("./ask-dialog")).AskDialog);

export function AskButton(props: { game: GameResource; size?: "md"; iconOnly?: true }): ReactNode {
  const { game, size = "sm", iconOnly } = props;
  const label = useTranslations("forecasts.ask")("title");
  const [isOpen, setOpen] = useState(false);
  if (!hasLink(game, "ask")) return null;
  return (
    <>
      <Button
        size={size}
        {...(iconOnly && { title: label, "aria-label": label })}
        {...AskDialog.prefetch}
        onClick={() => setOpen(true)}
      >
        <MessageCircleQuestion aria-hidden />
        {!iconOnly && label}
      </Button>
      {isOpen && <AskDialog game={game} onClose={() => setOpen(false)} />}
    </>
  );
}

"use client";

import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { lazyDialog } from "@/components/ui/lazy-dialog";
import type { GameResource } from "@/lib/contract/games";
import type { Appointment } from "@/lib/contract/hosts";

const AppointDialog = lazyDialog(async () => (await import("./appoint-dialog")).AppointDialog);

export function AppointButton(props: { game: GameResource; as: Appointment["role"] }): ReactNode {
  const { game, as: role } = props;
  const label = useTranslations("games.hosts.appoint")(role);
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button
        size="sm"
        variant={game.hostless ? "primary" : "secondary"}
        aria-label={`${label}: ${game.name}`}
        {...AppointDialog.prefetch}
        onClick={() => setOpen(true)}
      >
        {label}
      </Button>
      {isOpen && <AppointDialog {...props} onClose={() => setOpen(false)} />}
    </>
  );
}

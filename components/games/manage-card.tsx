"use client";

import { useQueryClient } from "@tanstack/react-query";
import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { lazyDialog } from "@/components/ui/lazy-dialog";
import { api } from "@/lib/client/api/api";
import { hasLink } from "@/lib/client/api/links";
import { reread } from "@/lib/client/api/reread";
import { endGameContract, type GameResource } from "@/lib/contract/games";
import { DeleteGameButton } from "./delete-game-button";

const CopyDialog = lazyDialog(async () => (await import("./copy-dialog")).CopyDialog);
const SettingsDialog = lazyDialog(async () => (await import("./settings-dialog")).SettingsDialog);
const PostponeDialog = lazyDialog(
  async () => (await import("@/components/term/postpone-dialog")).PostponeDialog,
);

/** By the link that allows each. */
const ACTIONS = {
  edit: { label: "settings.title", prefetch: SettingsDialog.prefetch },
  copy: { label: "copy.title", prefetch: CopyDialog.prefetch },
  postpone: { label: "postpone", prefetch: PostponeDialog.prefetch },
  end: { label: "end.confirm", prefetch: ConfirmDialog.prefetch },
};

export function ManageCard({ game }: { game: GameResource }): ReactNode {
  const t = useTranslations("games");
  const client = useQueryClient();
  const [dialog, setDialog] = useState<string | null>(null);
  const actions = Object.entries(ACTIONS).filter(([rel]) => hasLink(game, rel));
  if (actions.length === 0) return null;

  const close = (): void => setDialog(null);
  const end = (): Promise<void> =>
    api(endGameContract, { params: { id: game.id } }).then(() => reread(client));
  return (
    <Card title={t("manage")}>
      <div className="grid grid-cols-2 gap-2">
        {actions.map(([rel, { label, prefetch }]) => (
          <Button key={rel} {...prefetch} onClick={() => setDialog(rel)}>
            {t(label)}
          </Button>
        ))}
        {hasLink(game, "delete") && <DeleteGameButton game={game} />}
      </div>
      {dialog === "edit" && <SettingsDialog game={game} onClose={close} />}
      {dialog === "copy" && <CopyDialog game={game} onClose={close} />}
      {dialog === "postpone" && <PostponeDialog game={game} onClose={close} />}
      {dialog === "end" && (
        <ConfirmDialog
          title={t("end.question", { name: game.name })}
          description={t(game.blind ? "end.blindText" : "end.text")}
          confirmLabel={t("end.confirm")}
          onConfirm={end}
          onClose={close}
        />
      )}
    </Card>
  );
}

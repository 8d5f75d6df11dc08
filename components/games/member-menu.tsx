"use client";

import { useMutation, useQueryClient } from "@tanstack/react-query";
import { Ellipsis } from "lucide-react";
import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { lazyDialog } from "@/components/ui/lazy-dialog";
import { Menu, MenuItem } from "@/components/ui/menu";
import { nameAndUsername } from "@/components/ui/player-name";
import { api } from "@/lib/client/api/api";
import { hasLink } from "@/lib/client/api/links";
import { useErrorText } from "@/lib/client/api/use-error-text";
import { toast } from "@/lib/client/browser/toast";
import { rereadGames } from "@/lib/client/games/game-queries";
import {
  changeMemberContract,
  removeMemberContract,
  type MemberResource,
} from "@/lib/contract/members";

const CashDialog = lazyDialog(async () => (await import("./cash-dialog")).CashDialog);

export function MemberMenu(props: { member: MemberResource; currency: string }): ReactNode {
  const { member } = props;
  const t = useTranslations("games.members");
  const errorText = useErrorText();
  const client = useQueryClient();
  const [dialog, setDialog] = useState<"cash" | "remove" | null>(null);
  const params = { id: member.gameId, userId: member.userId };
  const name = nameAndUsername(member);
  const setRole = useMutation({
    mutationFn: (role: "CO_HOST" | "PLAYER") =>
      api(changeMemberContract, { params, body: { role } }),
    onSuccess: () => rereadGames(client),
    onError: (error) => toast.error(errorText(error)),
  });
  const actions = Object.entries({
    cash: () => setDialog("cash"),
    promote: () => setRole.mutate("CO_HOST"),
    demote: () => setRole.mutate("PLAYER"),
    remove: () => setDialog("remove"),
  }).filter(([rel]) => hasLink(member, rel));
  if (actions.length === 0) return null;

  const close = (): void => setDialog(null);
  return (
    <>
      <Menu
        trigger={
          <Button variant="ghost" size="icon" aria-label={t("manage", { name })}>
            <Ellipsis aria-hidden />
          </Button>
        }
      >
        {actions.map(([rel, act]) => (
          <MenuItem key={rel} {...(rel === "cash" && CashDialog.prefetch)} onSelect={act}>
            {t(rel)}
          </MenuItem>
        ))}
      </Menu>
      {dialog === "cash" && <CashDialog {...props} onClose={close} />}
      {dialog === "remove" && (
        <ConfirmDialog
          title={t("removeQuestion", { name })}
          description={t("removeText")}
          confirmLabel={t("remove")}
          onConfirm={() => api(removeMemberContract, { params }).then(() => rereadGames(client))}
          onClose={close}
        />
      )}
    </>
  );
}

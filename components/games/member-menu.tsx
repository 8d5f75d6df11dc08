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
import { useSession } from "@/lib/client/account/session";
import { api } from "@/lib/client/api/api";
import { hasLink } from "@/lib/client/api/links";
import { useRepeatableWrite } from "@/lib/client/api/use-repeatable-write";
import { useErrorText } from "@/lib/client/api/use-error-text";
import { toast } from "@/lib/client/browser/toast";
import { rereadGames } from "@/lib/client/games/game-queries";
import {
  changeMemberContract,
  removeMemberContract,
  resetMemberContract,
  type MemberResource,
} from "@/lib/contract/members";

const CashDialog = lazyDialog(async () => (await import("./cash-dialog")).CashDialog);
const SectionDialog = lazyDialog(
  async () => (await import("@/components/sections/player-section-dialog")).PlayerSectionDialog,
);

export function MemberMenu(props: {
  member: MemberResource;
  currency: string;
  blind: boolean;
  hasTeams: boolean;
}): ReactNode {
  const { member, hasTeams } = props;
  const { teamName } = member;
  const t = useTranslations("games.members");
  const ofTeam = useTranslations("lineup.member");
  const told = useTranslations("announcements.told");
  const errorText = useErrorText();
  const client = useQueryClient();
  const [dialog, setDialog] = useState<
    "section" | "cash" | "reset" | "promote" | "stopPlaying" | "remove" | null
  >(null);
  const params = { id: member.gameId, userId: member.userId };
  const name = nameAndUsername(member);
  const isOwn = useSession().user?.id === member.userId;
  const setRole = (role: "CO_HOST" | "PLAYER"): Promise<void> =>
    api(changeMemberContract, { params, body: { role } }).then(() => rereadGames(client));
  const remove = (keepHosting: "true" | "false"): Promise<void> =>
    api(removeMemberContract, { params, query: { keepHosting } }).then(() => rereadGames(client));
  const resetOnce = useRepeatableWrite((_: null, idempotencyKey) =>
    api(resetMemberContract, { params, idempotencyKey }),
  );
  const reset = async (): Promise<void> => {
    await resetOnce("reset", null);
    toast.success(
      teamName ? ofTeam("wasReset", { name: teamName }) : told("PLAYER_RESET", { name }),
    );
    rereadGames(client);
  };
  const demote = useMutation({
    mutationFn: () => setRole("PLAYER"),
    onError: (error) => toast.error(errorText(error)),
  });
  // Hosts do not throw themselves out, and the first host cannot be.
  const staysHost = member.role === "HOST" || (isOwn && member.role === "CO_HOST");
  const actions = Object.entries({
    cash: () => setDialog("cash"),
    reset: () => setDialog("reset"),
    section: () => setDialog("section"),
    promote: () => setDialog("promote"),
    demote: () => demote.mutate(),
    stopPlaying: () => setDialog("stopPlaying"),
    ...(!staysHost && { remove: () => setDialog("remove") }),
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
            {(hasTeams && (rel === "cash" || rel === "reset") ? ofTeam : t)(rel)}
          </MenuItem>
        ))}
      </Menu>
      {dialog === "cash" && <CashDialog {...props} onClose={close} />}
      {dialog === "section" && <SectionDialog member={member} onClose={close} />}
      {dialog === "reset" && (
        <ConfirmDialog
          title={(teamName ? ofTeam : t)("resetQuestion", { name: teamName ?? name })}
          description={(teamName ? ofTeam : t)("resetText")}
          confirmLabel={(teamName ? ofTeam : t)("reset")}
          onConfirm={reset}
          onClose={close}
        />
      )}
      {dialog === "promote" && (
        <ConfirmDialog
          harmless
          title={t("promoteQuestion", { name })}
          description={t("promoteText", { blind: String(props.blind) })}
          confirmLabel={t("promote")}
          onConfirm={() => setRole("CO_HOST")}
          onClose={close}
        />
      )}
      {dialog === "stopPlaying" && (
        <ConfirmDialog
          title={t("stopPlayingQuestion", { name })}
          description={(hasTeams ? ofTeam : t)("stopPlayingText")}
          confirmLabel={t("stopPlaying")}
          onConfirm={() => remove("true")}
          onClose={close}
        />
      )}
      {dialog === "remove" && (
        <ConfirmDialog
          title={t("removeQuestion", { name })}
          description={(hasTeams ? ofTeam : t)("removeText", { role: member.role })}
          confirmLabel={t("remove")}
          onConfirm={() => remove("false")}
          onClose={close}
        />
      )}
    </>
  );
}

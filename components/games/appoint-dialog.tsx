"use client";

import { useQuery, useQueryClient } from "@tanstack/react-query";
import { useTranslations } from "next-intl";
import { useId, type ReactNode } from "react";
import { useWatch } from "react-hook-form";
import { Field, Input } from "@/components/ui/field";
import { useSession } from "@/lib/client/account/session";
import { api } from "@/lib/client/api/api";
import { contractQuery } from "@/lib/client/api/contract-query";
import { toast } from "@/lib/client/browser/toast";
import { useDebounced } from "@/lib/client/browser/use-debounced";
import { useContractForm } from "@/lib/client/forms/use-contract-form";
import { rereadGames } from "@/lib/client/games/game-queries";
import type { GameResource } from "@/lib/contract/games";
import { appointHostContract, type Appointment } from "@/lib/contract/hosts";
import { listUsersContract } from "@/lib/contract/users";
import { FormDialog } from "./form-dialog";

const SUGGESTIONS = 8;

/** Few know a colleague's username, so a part of the name finds it. */
function Suggestions({ id, typed }: { id: string; typed: string }): ReactNode {
  const q = useDebounced(typed.trim());
  const { data } = useQuery({
    ...contractQuery(listUsersContract, { query: { q, size: SUGGESTIONS } }),
    enabled: q !== "",
  });
  return (
    <datalist id={id}>
      {data?.content
        .filter(({ pupil, disabled }) => !pupil && !disabled)
        .map((user) => (
          <option key={user.id} value={user.id}>
            {user.fullName}
          </option>
        ))}
    </datalist>
  );
}

interface AppointDialogProps {
  game: GameResource;
  as: Appointment["role"];
  onClose: () => void;
}

export function AppointDialog({ game, as: role, onClose }: AppointDialogProps): ReactNode {
  const t = useTranslations();
  const client = useQueryClient();
  const listId = useId();
  const namesAnybody = useSession().user?.role !== "USER";
  const state = useContractForm(appointHostContract.body, {
    defaultValues: { userId: "" },
    toInput: ({ userId }) => ({ userId: userId.trim(), role }),
    onSubmit: async (body) => {
      const { userId } = await api(appointHostContract, { params: { id: game.id }, body });
      toast.success(t("games.hosts.appointed", { id: userId, name: game.name }));
      rereadGames(client);
      onClose();
    },
  });
  const typed = useWatch({ control: state.form.control, name: "userId" });
  const description = [
    t("games.members.promoteText", { blind: String(game.blind && !game.clock.ended) }),
    role === "HOST" && t("games.hosts.firstText"),
    role === "HOST" && game.hostId && t("games.hosts.replacesText", { id: game.hostId }),
  ];
  return (
    <FormDialog
      title={t(`games.hosts.appointTitle.${role}`, { name: game.name })}
      description={description.filter(Boolean).join(" ")}
      submitLabel={t(`games.hosts.appoint.${role}`)}
      state={state}
      onClose={onClose}
    >
      <Field
        label={t("auth.username")}
        hint={t(namesAnybody ? "games.hosts.anybodyHint" : "games.hosts.joinedHint")}
        error={state.errorOf("userId")}
      >
        <Input
          autoComplete="off"
          autoCapitalize="none"
          spellCheck={false}
          maxLength={64}
          list={listId}
          {...state.form.register("userId")}
        />
      </Field>
      {namesAnybody && <Suggestions id={listId} typed={typed} />}
    </FormDialog>
  );
}

"use client";

import { useQueryClient } from "@tanstack/react-query";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useController } from "react-hook-form";
import { SectionSelect } from "@/components/sections/section-select";
import { Button } from "@/components/ui/button";
import { Field, Textarea } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { api } from "@/lib/client/api/api";
import { toast } from "@/lib/client/browser/toast";
import { useContractForm } from "@/lib/client/forms/use-contract-form";
import { rereadGames } from "@/lib/client/games/game-queries";
import { writeAnnouncementContract } from "@/lib/contract/announcements";
import type { GameResource } from "@/lib/contract/games";

/** A host's form for a message to all players or to one section. It brings no card of its own. */
export function PostAnnouncement(props: { game: GameResource; onPosted?: () => void }): ReactNode {
  const { game, onPosted } = props;
  const t = useTranslations("announcements.post");
  const client = useQueryClient();
  const { form, submit, errorOf, formError, isSubmitting } = useContractForm(
    writeAnnouncementContract.body,
    {
      defaultValues: { text: "", section: "" },
      toInput: ({ text, section }) => ({ text, section: section || null }),
      onSubmit: async (body): Promise<void> => {
        await api(writeAnnouncementContract, { params: { id: game.id }, body });
        form.reset();
        rereadGames(client);
        toast.success(t("done"));
        onPosted?.();
      },
    },
  );
  const section = useController({ control: form.control, name: "section" }).field;
  return (
    <form noValidate onSubmit={submit} className="flex flex-col gap-2 print:hidden">
      <Field label={t("text")} hideLabel error={errorOf("text")}>
        <Textarea className="min-h-20!" placeholder={t("text")} {...form.register("text")} />
      </Field>
      <Notice tone="error">{errorOf("section") ?? formError}</Notice>
      <div className="flex justify-end gap-2">
        <SectionSelect
          gameId={game.id}
          label={t("to")}
          value={section.value || undefined}
          onChange={(chosen) => section.onChange(chosen ?? "")}
        />
        <Button type="submit" variant="primary" busy={isSubmitting}>
          {t("submit")}
        </Button>
      </div>
    </form>
  );
}

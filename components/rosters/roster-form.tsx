"use client";

import { useMutation } from "@tanstack/react-query";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Field, Select, Textarea } from "@/components/ui/field";
import { FileDrop } from "@/components/ui/file-drop";
import { Notice } from "@/components/ui/notice";
import { api } from "@/lib/client/api/api";
import { hasLink } from "@/lib/client/api/links";
import { uploadFile } from "@/lib/client/api/upload";
import { useErrorText } from "@/lib/client/api/use-error-text";
import { useSizeFault } from "@/lib/client/forms/use-size-fault";
import { useGames } from "@/lib/client/games/game-queries";
import { MAX_PAGE_SIZE } from "@/lib/contract/paging";
import {
  previewRosterCopyContract,
  MAX_PUPILS_A_ROSTER,
  previewRosterContract,
  type Roster,
} from "@/lib/contract/rosters";

interface RosterFormProps {
  gameId: string;
  text: string;
  onText: (text: string) => void;
  /** Without a file for the pupils of another game. */
  onRead: (roster: Roster, file?: File) => void;
}

function OtherGames(props: { gameId: string; onChoose: (id: string) => void }): ReactNode {
  const t = useTranslations("rosters.add");
  const phases = useTranslations("games.phase");
  const games = useGames({ size: MAX_PAGE_SIZE }).data?.content ?? [];
  const others = games.filter((game) => game.id !== props.gameId && hasLink(game, "roster"));
  if (others.length === 0) return null;
  return (
    <Field label={t("fromGame")}>
      <Select value="" onChange={({ target }) => props.onChoose(target.value)}>
        <option value="" disabled>
          {t("chooseGame")}
        </option>
        {others.map(({ id, name, clock }) => (
          <option key={id} value={id}>
            {clock.ended ? `${name} · ${phases("ended")}` : name}
          </option>
        ))}
      </Select>
    </Field>
  );
}

export function RosterForm({ gameId, text, onText, onRead }: RosterFormProps): ReactNode {
  const t = useTranslations("rosters.add");
  const errorText = useErrorText();
  const sizeFaultOf = useSizeFault(previewRosterContract);
  const params = { id: gameId };
  const read = useMutation({
    mutationFn: (source: File | { fromGameId: string }) =>
      source instanceof File
        ? uploadFile(previewRosterContract, { params, file: source })
        : api(previewRosterCopyContract, { params, body: source }),
    onSuccess: (roster, source) => onRead(roster, source instanceof File ? source : undefined),
  });
  const sizeFault = read.variables instanceof File ? sizeFaultOf(read.variables) : undefined;
  return (
    <div className="flex flex-col gap-4">
      <Field label={t("names")} hint={t("namesHint", { max: MAX_PUPILS_A_ROSTER })}>
        <Textarea value={text} spellCheck={false} onChange={({ target }) => onText(target.value)} />
      </Field>
      <Button
        variant="primary"
        className="sm:self-start"
        busy={read.isPending}
        onClick={() => read.mutate(new File([text], "roster.txt"))}
      >
        {t("preview")}
      </Button>
      <Notice tone="error">{read.isError && (sizeFault ?? errorText(read.error))}</Notice>
      <FileDrop
        label={t("choose")}
        hint={t("fileHint")}
        accept=".csv,.tsv,.txt,.xlsx"
        onFiles={([file]) => file && read.mutate(file)}
      />
      <OtherGames gameId={gameId} onChoose={(fromGameId) => read.mutate({ fromGameId })} />
    </div>
  );
}

"use client";

import { useMutation, useQuery, useQueryClient } from "@tanstack/react-query";
import { Pencil } from "lucide-react";
import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { Field } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { QueryState } from "@/components/ui/query-state";
import { api } from "@/lib/client/api/api";
import { SAME_EACH_DAY } from "@/lib/client/api/contract-query";
import { readAllPages } from "@/lib/client/api/read-all-pages";
import { useErrorText } from "@/lib/client/api/use-error-text";
import { rereadSections, useSections } from "@/lib/client/games/section-queries";
import { listMembersContract, type MemberResource } from "@/lib/contract/members";
import { hrefOf } from "@/lib/contract/route-contract";
import { MAX_PLAYERS_A_PLACEMENT, placeInSectionContract } from "@/lib/contract/section-changes";
import { PlayerChecklist } from "./player-checklist";
import { RenameSectionDialog } from "./rename-section-dialog";
import { SectionInput } from "./section-input";

function readPlayers(id: string): Promise<MemberResource[] | null> {
  const href = hrefOf(listMembersContract, { id });
  return readAllPages<MemberResource>(href, ({ userId }) => userId, MAX_PLAYERS_A_PLACEMENT);
}

function Placing({ gameId, players }: { gameId: string; players: MemberResource[] }): ReactNode {
  const t = useTranslations("sections");
  const errorText = useErrorText();
  const client = useQueryClient();
  const [ticked, setTicked] = useState<ReadonlySet<string>>(new Set());
  const [name, setName] = useState("");
  // One who was ticked may have been removed since.
  const chosen = players.filter(({ userId }) => ticked.has(userId));
  const place = useMutation({
    mutationFn: (section: string | null) => {
      const body = { section, userIds: chosen.map(({ userId }) => userId) };
      return api(placeInSectionContract, { params: { id: gameId }, body });
    },
    onSuccess: () => {
      setTicked(new Set());
      setName("");
    },
    onSettled: () => rereadSections(client),
  });
  const { section = null, playerCount: count } = place.data ?? {};
  return (
    <div className="flex flex-col gap-3">
      <PlayerChecklist
        players={players}
        sections={useSections(gameId) ?? []}
        ticked={ticked}
        onTicked={setTicked}
      />
      <form
        className="flex flex-wrap items-end gap-2"
        onSubmit={(event) => {
          event.preventDefault();
          place.mutate(name);
        }}
      >
        <Field label={t("target")} className="grow basis-56">
          <SectionInput
            gameId={gameId}
            value={name}
            onChange={({ target }) => setName(target.value)}
          />
        </Field>
        <Button
          type="submit"
          variant="primary"
          className="max-sm:grow"
          disabled={chosen.length === 0 || name.trim() === ""}
          busy={place.isPending}
        >
          {t("place", { count: chosen.length })}
        </Button>
        <Button
          className="max-sm:grow"
          disabled={place.isPending || chosen.every((player) => player.section === null)}
          onClick={() => place.mutate(null)}
        >
          {t("clear")}
        </Button>
      </form>
      <Notice tone="error">{place.isError && errorText(place.error)}</Notice>
      <p role="status" className="min-h-5 text-[13px] text-muted wrap-anywhere">
        {count !== undefined &&
          (section === null ? t("cleared", { count }) : t("placed", { count, section }))}
      </p>
    </div>
  );
}

/** Stays open, so that one class after another can be put together. */
export function SectionsDialog({
  gameId,
  onClose,
}: {
  gameId: string;
  onClose: () => void;
}): ReactNode {
  const t = useTranslations("sections");
  const sections = useSections(gameId) ?? [];
  const [renamed, setRenamed] = useState<string | null>(null);
  const query = useQuery({
    queryKey: [listMembersContract.path, gameId, "all"],
    queryFn: () => readPlayers(gameId),
    meta: SAME_EACH_DAY,
  });
  return (
    <Dialog wide title={t("title")} description={t("text")} onClose={onClose}>
      <ul aria-label={t("title")} className="mb-4 flex flex-wrap gap-2 empty:hidden">
        {sections.map(({ name, playerCount }, place) => (
          // By place, so that a renamed section's button keeps the focus.
          <li key={place} className="max-w-full">
            <Button
              size="sm"
              className="max-w-full"
              title={t("rename", { section: name })}
              onClick={() => setRenamed(name)}
            >
              <bdi className="truncate">{name}</bdi>{" "}
              <span className="font-normal text-muted">
                {t("playerCount", { count: playerCount })}
              </span>
              <Pencil aria-hidden />
            </Button>
          </li>
        ))}
      </ul>
      <QueryState query={query}>
        {(players) =>
          players ? (
            <Placing gameId={gameId} players={players} />
          ) : (
            <Notice>{t("tooMany", { max: MAX_PLAYERS_A_PLACEMENT })}</Notice>
          )
        }
      </QueryState>
      {renamed !== null && (
        <RenameSectionDialog gameId={gameId} section={renamed} onClose={() => setRenamed(null)} />
      )}
    </Dialog>
  );
}

import { useMutation, useQueryClient } from "@tanstack/react-query";
import { useTranslations } from "next-intl";
import { useState } from "react";
import { playerName } from "@/components/ui/player-name";
import { api } from "@/lib/client/api/api";
import { invalidate } from "@/lib/client/api/contract-query";
import { useErrorText } from "@/lib/client/api/use-error-text";
import { toast } from "@/lib/client/browser/toast";
import { rereadGames } from "@/lib/client/games/game-queries";
import {
  addTeamMemberContract,
  changeTeamContract,
  createTeamContract,
  drawTeamsContract,
  listTeamsContract,
  removeTeamMemberContract,
  type TeamList,
  type TeamPlayer,
  type TeamResource,
} from "@/lib/contract/teams";

interface Placed extends TeamPlayer {
  team: TeamResource | null;
}

/** A game's teams, the players whom the host has ticked, and what can be done with those. */
export interface Lineup {
  /** In the order in which they were ticked. */
  chosen: Placed[];
  isBusy: boolean;
  nameOf: (player: TeamPlayer) => string;
  toggle: (userId: string) => void;
  clear: () => void;
  draw: (size: number) => void;
  formTeam: () => void;
  moveTo: (teamId: string) => void;
  takeOut: () => void;
  makeCaptain: () => void;
}

/** `onDone` follows each change, whose button has gone by then. */
export function useLineup(gameId: string, list: TeamList, onDone: () => void): Lineup {
  const t = useTranslations("lineup");
  const client = useQueryClient();
  const errorText = useErrorText();
  const [chosenIds, setChosenIds] = useState<string[]>([]);
  const players: Placed[] = [
    ...list.withoutTeam.map((player) => ({ ...player, team: null })),
    ...list.content.flatMap((team) => team.members.map((player) => ({ ...player, team }))),
  ];
  const chosen = chosenIds.flatMap((id) => players.find(({ userId }) => userId === id) ?? []);
  const nameCounts = new Map<string | null, number>();
  for (const { fullName } of players) nameCounts.set(fullName, (nameCounts.get(fullName) ?? 0) + 1);

  const { mutate, isPending } = useMutation({
    mutationFn: (change: () => Promise<unknown>) => change(),
    // Those who were ticked in the meantime stay so.
    onMutate: () => chosenIds,
    onSuccess: (_answer, _change, doneIds) => {
      setChosenIds((ids) => ids.filter((id) => !doneIds.includes(id)));
      onDone();
    },
    onError: (error) => toast.error(errorText(error)),
    onSettled: async () => {
      await invalidate(client, listTeamsContract);
      rereadGames(client);
    },
  });
  const forEachChosen = (change: (player: Placed) => Promise<unknown> | null): void =>
    mutate(async () => {
      for (const player of chosen) await change(player);
    });
  function freeName(): string {
    const taken = new Set(list.content.map(({ name }) => name.toLowerCase().replace(/\s/g, "")));
    for (let number = 1; ; number++) {
      const name = t("numbered", { number: String(number) });
      if (!taken.has(name.toLowerCase().replace(/\s/g, ""))) return name;
    }
  }
  const params = { id: gameId };
  return {
    chosen,
    isBusy: isPending,
    nameOf: (player) => playerName({ ...player, namesake: nameCounts.get(player.fullName) !== 1 }),
    toggle: (id) =>
      setChosenIds((ids) => (ids.includes(id) ? ids.filter((one) => one !== id) : [...ids, id])),
    clear: () => {
      setChosenIds([]);
      onDone();
    },
    draw: (size) => mutate(() => api(drawTeamsContract, { params, body: { size } })),
    formTeam: () => {
      const body = { name: freeName(), memberIds: chosen.map(({ userId }) => userId) };
      mutate(() => api(createTeamContract, { params, body }));
    },
    moveTo: (id) =>
      forEachChosen(({ userId }) => api(addTeamMemberContract, { params: { id }, body: { userId } })),
    takeOut: () =>
      forEachChosen(
        ({ userId, team }) =>
          team && api(removeTeamMemberContract, { params: { id: team.id, userId } }),
      ),
    makeCaptain: () =>
      forEachChosen(
        ({ userId, team }) =>
          team && api(changeTeamContract, { params: { id: team.id }, body: { captainId: userId } }),
      ),
  };
}

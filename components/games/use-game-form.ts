import { useTranslations } from "next-intl";
import { useState } from "react";
import { api } from "@/lib/client/api/api";
import { useContractForm } from "@/lib/client/forms/use-contract-form";
import type { DatasetResource } from "@/lib/contract/datasets";
import { createGameContract, newGameSchema, type NewGame } from "@/lib/contract/games";
import { generateDatasetContract } from "@/lib/contract/generated-datasets";
import { PRESETS } from "./game-presets";
import type { GameValues } from "./game-values";
import { NEW_CRASH, replayValuesFor, toNewGame, type GameForm } from "./new-game-values";
import { useEnterGame } from "./use-enter-game";

export interface GameFormOptions {
  /** Those that a game can be played on. */
  datasets: DatasetResource[];
  /** The dataset that the host came from. */
  askedId: string | null;
  currency: string;
}

export function useGameForm({ datasets, askedId, currency }: GameFormOptions): GameForm {
  const t = useTranslations("games.new");
  const enter = useEnterGame();
  // By currency, so that sending a refused form again makes no second dataset.
  const [crashIds, setCrashIds] = useState<Record<string, string>>({});
  const asked = datasets.find(({ id }) => id === askedId);
  const defaultValues: GameValues = {
    ...PRESETS.plain,
    ...replayValuesFor(asked, currency),
    // Not the name of the dataset, which would tell the players its story.
    name: asked?.generated ? t("generatedName") : "",
    feed: askedId ? "REPLAY" : "SIMULATED",
    startingCash: "100000",
    public: false,
    allowLateJoin: true,
    allowComments: true,
    landing: false,
  };
  const crashIn = async (code: NewGame["currency"]): Promise<string> => {
    const body = { scenario: "BUBBLE", currency: code } as const;
    const id = crashIds[code] ?? (await api(generateDatasetContract, { body })).id;
    setCrashIds({ ...crashIds, [code]: id });
    return id;
  };
  return useContractForm(newGameSchema, {
    defaultValues,
    toInput: toNewGame,
    onSubmit: async (game) => {
      const datasetId =
        game.datasetId === NEW_CRASH ? await crashIn(game.currency) : game.datasetId;
      enter((await api(createGameContract, { body: { ...game, datasetId } })).id);
    },
  });
}

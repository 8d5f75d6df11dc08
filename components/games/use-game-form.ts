import { useTranslations } from "next-intl";
import { api } from "@/lib/client/api/api";
import { useContractForm } from "@/lib/client/forms/use-contract-form";
import type { DatasetResource } from "@/lib/contract/datasets";
import { createGameContract, newGameSchema } from "@/lib/contract/new-game";
import { PRESETS, USUAL_CASH } from "./game-presets";
import type { GameValues } from "./game-values";
import { NO_LIMITS } from "./limit-values";
import { replayValuesFor, toNewGame, type GameForm } from "./new-game-values";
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
  const asked = datasets.find(({ id }) => id === askedId);
  const defaultValues: GameValues = {
    ...PRESETS.plain,
    ...NO_LIMITS,
    ...replayValuesFor(asked, currency),
    // Not the name of the dataset, which would tell the players its story.
    name: asked?.generated ? t("generatedName") : "",
    feed: askedId ? "REPLAY" : "SIMULATED",
    startingCash: USUAL_CASH,
    benchmarkTicker: "",
    public: false,
    allowLateJoin: true,
    allowComments: true,
    landing: false,
  };
  return useContractForm(newGameSchema, {
    defaultValues,
    toInput: (values) => toNewGame(values, datasets),
    shownAs: { "tenWeekCourse.firstWeek": "firstWeek" },
    onSubmit: async (body) => enter((await api(createGameContract, { body })).id),
  });
}

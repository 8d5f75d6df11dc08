import { useTranslations } from "next-intl";
import { OPEN_GAME_ID, type GameResource } from "@/lib/contract/games";

/** The open game has no host to name it, so its name follows the language. */
export function useGameName(): (game: Pick<GameResource, "id" | "name">) => string {
  const t = useTranslations("common");
  return ({ id, name }) => (id === OPEN_GAME_ID ? t("openGame") : name);
}

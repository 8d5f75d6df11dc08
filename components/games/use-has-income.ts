import { useWatch } from "react-hook-form";
import { hasIncome, type GameForm } from "./new-game-values";

export function useHasIncome({ form }: GameForm): boolean {
  const [feed, income] = useWatch({ control: form.control, name: ["feed", "income"] });
  return hasIncome({ feed, income });
}

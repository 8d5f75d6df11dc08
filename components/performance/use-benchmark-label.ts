import { useTranslations } from "next-intl";

/** A benchmark's name, which says so where it is a price index: its stocks' holders get more. */
export function useBenchmarkLabel(): (name: string, withDividends: boolean) => string {
  const t = useTranslations("leaderboard");
  return (name, withDividends) => (withDividends ? name : t("withoutDividends", { name }));
}

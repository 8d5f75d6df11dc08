import { useTranslations } from "next-intl";
import { useFormat } from "@/lib/client/browser/format";

/** "A fall of 33.5% in all your prices would bring a margin call." It never overstates the room. */
export function useCallDistance(): (movePercent: string) => string {
  const t = useTranslations("margin.distance");
  const format = useFormat();
  return (movePercent) => {
    if (Number(movePercent) === 0) return t("none");
    const percent = format.percent(movePercent, {
      signDisplay: "never",
      minimumFractionDigits: 0,
      maximumFractionDigits: 1,
      roundingMode: "trunc",
    });
    return t(movePercent.startsWith("-") ? "fall" : "rise", { percent });
  };
}

import { ChevronLeft, ChevronRight } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";

export function PupilSteps({ onStep }: { onStep: (by: number) => void }): ReactNode {
  const t = useTranslations("marking");
  return (
    <>
      <Button repeatable size="icon" aria-label={t("previous")} onClick={() => onStep(-1)}>
        <ChevronLeft aria-hidden />
      </Button>
      <Button repeatable size="icon" aria-label={t("next")} onClick={() => onStep(1)}>
        <ChevronRight aria-hidden />
      </Button>
    </>
  );
}

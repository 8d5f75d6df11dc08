"use client";

import { useMutation } from "@tanstack/react-query";
import { useTranslations } from "next-intl";
import type { ComponentProps, ReactNode } from "react";
import { useEnterGame } from "@/components/games/use-enter-game";
import { Button } from "@/components/ui/button";
import { api } from "@/lib/client/api/api";
import { useErrorText } from "@/lib/client/api/use-error-text";
import { toast } from "@/lib/client/browser/toast";
import { practiseContract, type PracticeLesson } from "@/lib/contract/games";

type PractiseButtonProps = Pick<ComponentProps<typeof Button>, "size" | "variant"> & {
  lesson: PracticeLesson;
  again?: boolean;
};

export function PractiseButton({ lesson, again, ...look }: PractiseButtonProps): ReactNode {
  const t = useTranslations("practice");
  const errorText = useErrorText();
  const enter = useEnterGame();
  const { mutate, isPending } = useMutation({
    mutationFn: () => api(practiseContract, { query: { lesson } }),
    onSuccess: ({ id }) => enter(id, "/"),
    onError: (error) => toast.error(errorText(error)),
  });
  return (
    <Button {...look} busy={isPending} onClick={() => mutate()}>
      {t(again ? "again" : lesson === "THIRTY_YEARS" ? "thirty" : "start")}
    </Button>
  );
}

export function PractiseButtons(): ReactNode {
  return (
    <div className="flex shrink-0 flex-wrap gap-2 max-sm:*:grow">
      <PractiseButton lesson="ONE_YEAR" />
      <PractiseButton lesson="THIRTY_YEARS" />
    </div>
  );
}

import { useMutation, useQueryClient, type UseMutationResult } from "@tanstack/react-query";
import { useTranslations } from "next-intl";
import { useState } from "react";
import { isOutcomeUnknown } from "@/lib/api-client/errors";
import { api } from "@/lib/client/api/api";
import { toast } from "@/lib/client/browser/toast";
import { rereadSections } from "@/lib/client/games/section-queries";
import type { Unparsed } from "@/lib/contract/route-contract";
import { enrolPupilsContract, type Slip } from "@/lib/contract/rosters";

interface Attempt {
  body: Unparsed<typeof enrolPupilsContract, "body">;
  /** How many it adds to the game. A repeat's answer leaves out those whom the first had added. */
  count: number;
}

export interface Enrolling {
  enrol: UseMutationResult<{ slips: Slip[]; joinedCount: number }, Error, Attempt>;
  /** Set once an answer was lost: sends the same list again, for slips that work. */
  repeat: (() => void) | null;
  forget: () => void;
}

export function useEnrolment(gameId: string, onEnrolled: (slips: Slip[]) => void): Enrolling {
  const t = useTranslations("rosters.preview");
  const client = useQueryClient();
  const [unanswered, setUnanswered] = useState<Attempt | null>(null);
  const enrol = useMutation({
    mutationFn: ({ body }: Attempt) => api(enrolPupilsContract, { params: { id: gameId }, body }),
    onSuccess: ({ slips, joinedCount }, attempt) => {
      const count = attempt.body.repeat ? attempt.count : joinedCount;
      setUnanswered(null);
      onEnrolled(slips);
      toast.success(count > 0 ? t("joined", { count }) : t("saved"));
    },
    onError: (error, attempt) => {
      if (isOutcomeUnknown(error)) setUnanswered(attempt);
    },
    onSettled: () => rereadSections(client),
  });
  return {
    enrol,
    repeat:
      unanswered &&
      (() => enrol.mutate({ ...unanswered, body: { ...unanswered.body, repeat: true } })),
    forget: () => {
      setUnanswered(null);
      enrol.reset();
    },
  };
}

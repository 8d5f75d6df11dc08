import { useQueryClient } from "@tanstack/react-query";
import { useEffect, useState } from "react";
import { SECOND_MS } from "@/lib/domain/time/time";
import { useSession } from "../account/session";
import { useStored } from "../browser/use-stored";
import { draftsKey, draftsSchema, type Drafts } from "./answer-drafts";
import { AnswerSaver, type Failures } from "./answer-saver";

const SAVE_EVERY_MS = 2 * SECOND_MS;

export interface Autosave {
  saver: AnswerSaver;
  drafts: Drafts;
  failures: Failures;
}

/** The signed-in user's answers that only this browser has. */
export function useDrafts(assignmentId: string): Drafts {
  const userId = useSession().user?.id ?? "";
  return useStored(draftsKey(userId, assignmentId), draftsSchema)[0] ?? {};
}

/** Its component must be keyed by the assignment. */
export function useAutosave(id: string, userId: string): Autosave {
  const client = useQueryClient();
  const { hasEnded } = useSession();
  const [failures, setFailures] = useState<Failures>({});
  const [saver] = useState(() => new AnswerSaver(client, { id, userId }, setFailures));
  const drafts = useDrafts(id);
  const hasWork = Object.keys(drafts).length > 0 && !hasEnded;

  useEffect(() => {
    if (!hasWork) return;
    const listening = new AbortController();
    const { signal } = listening;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const saveLater = (): void => {
      if (!signal.aborted)
        timer = setTimeout(() => void saver.save().then(saveLater), SAVE_EVERY_MS);
    };
    saveLater();
    document.addEventListener("visibilitychange", () => void saver.save(), { signal });
    return () => {
      listening.abort();
      clearTimeout(timer);
    };
  }, [hasWork, saver]);

  useEffect(() => () => void saver.saveAll(), [saver]);

  return { saver, drafts, failures };
}

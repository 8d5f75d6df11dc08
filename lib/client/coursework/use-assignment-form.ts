import { useMutation, useQueryClient } from "@tanstack/react-query";
import { useTranslations } from "next-intl";
import { useRouter } from "next/navigation";
import { useState } from "react";
import { ApiRefusal } from "@/lib/api-client/errors";
import {
  changeAssignmentContract,
  createAssignmentContract,
  getAssignmentContract,
  type AssignmentResource,
} from "@/lib/contract/assignments";
import { validate, type Violation } from "@/lib/contract/violations";
import { useSession } from "../account/session";
import { api } from "../api/api";
import { reread } from "../api/reread";
import { useErrorText } from "../api/use-error-text";
import { toast } from "../browser/toast";
import { useStored } from "../browser/use-stored";
import { rereadGames } from "../games/game-queries";
import {
  editsSchema,
  inputOf,
  newValues,
  storedValues,
  type AssignmentValues,
  type Edits,
} from "./assignment-values";
import { coursePath } from "./paths";

/** By the field's path, such as `tasks.2.count`. */
export type Faults = Partial<Record<string, string>>;

export interface AssignmentForm {
  values: AssignmentValues;
  /** The edits are from an earlier visit. */
  isRestored: boolean;
  edit: (change: Edits) => void;
  discard: () => void;
  faults: Faults;
  formError: string | null;
  /** Rises with each attempt that fails. */
  failureCount: number;
  isSaving: boolean;
  submit: () => void;
  /** Set while the teacher is asked whether answers and marks may be deleted. */
  loss: { confirm: () => Promise<unknown>; cancel: () => void } | null;
}

/**
 * The editor's state. Edits stay in the browser until they are saved, and only they are sent, so
 * that another host's change to another field stays.
 */
export function useAssignmentForm(gameId: string, stored?: AssignmentResource): AssignmentForm {
  const t = useTranslations();
  const errorText = useErrorText();
  const client = useQueryClient();
  const router = useRouter();
  const key = `assignment:${useSession().user?.id ?? ""}:${stored?.id ?? gameId}`;
  const [kept, keep] = useStored(key, editsSchema);
  const [blank] = useState(() => newValues(new Date()));
  const [hasEdited, setEdited] = useState(false);
  const [failureCount, setFailureCount] = useState(0);
  const [saved, setSaved] = useState<Edits | null>(null);
  const edits = saved ?? kept;
  const values = { ...(stored ? storedValues(stored) : blank), ...edits };

  const input = inputOf(stored ? { ...edits } : values, stored?.tasks.map(({ id }) => id) ?? []);
  const created = stored ? null : validate(createAssignmentContract.body, input);
  const changed = stored ? validate(changeAssignmentContract.body, input) : null;
  const checked = created ?? changed;

  const saving = useMutation({
    mutationFn: async (discardWork: boolean) => {
      if (created?.ok)
        await api(createAssignmentContract, { params: { id: gameId }, body: created.value });
      if (stored && changed?.ok) {
        const body = { ...changed.value, discardWork };
        await api(changeAssignmentContract, { params: { id: stored.id }, body });
      }
      setSaved(values);
      keep(null);
      toast.success(t("coursework.editor.saved"));
      rereadGames(client);
      reread(client, getAssignmentContract.path);
      router.push(coursePath(gameId, "assignments"));
    },
    onError: () => setFailureCount((count) => count + 1),
  });
  const [isAsking, setAsking] = useState(false);

  const wordsFor = ({ field, i18nKey, values: words }: Violation): string => {
    if (field === "tasks" && values.tasks.length === 0) return t("coursework.editor.noTasks");
    return field.endsWith(".correctOption") ? t("coursework.editor.noKey") : t(i18nKey, words);
  };
  const refused = saving.error instanceof ApiRefusal ? saving.error.fields : [];
  const broken = failureCount > 0 && checked?.ok === false ? checked.violations : [];
  const faults: Faults = {};
  for (const { field, message } of refused) faults[field] ??= message;
  for (const violation of broken) faults[violation.field] ??= wordsFor(violation);

  let formError = saving.isError && !wouldLoseWork(saving.error) ? errorText(saving.error) : null;
  if (Object.keys(faults).length > 0) formError = t("coursework.editor.hasFaults");

  return {
    ...{ values, faults, formError, failureCount },
    isRestored: kept !== null && !hasEdited,
    isSaving: saving.isPending || saved !== null,
    edit: (change) => {
      setEdited(true);
      // Its faults name tasks by their place, which may now be another's.
      if (saving.isError) saving.reset();
      keep({ ...kept, ...change });
    },
    discard: () => keep(null),
    submit: () => {
      if (saving.isPending || saved) return;
      if (!checked?.ok) return setFailureCount(failureCount + 1);
      saving.mutate(false, { onError: (error) => setAsking(wouldLoseWork(error)) });
    },
    loss: isAsking
      ? { confirm: () => saving.mutateAsync(true), cancel: () => setAsking(false) }
      : null,
  };
}

function wouldLoseWork(error: unknown): boolean {
  return error instanceof ApiRefusal && error.i18nKey === "error.api.assignment.work.would.go";
}

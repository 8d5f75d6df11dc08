import { useMutation, type UseMutationResult } from "@tanstack/react-query";
import { useState } from "react";
import { uploadFile } from "@/lib/client/api/upload";
import {
  previewRosterContract,
  type Roster,
  type RosterAccount,
  type RosterCorrections,
  type RosterEntry,
} from "@/lib/contract/rosters";

/** What the teacher has said of a row, over what the server proposes. */
export interface Decision {
  isIncluded?: boolean;
  account?: RosterAccount | null;
}

export interface RosterChoice extends RosterEntry {
  isIncluded: boolean;
}

type Subject = Pick<RosterEntry, "key" | "fullName">;

export interface RosterDraft {
  roster: Roster;
  choices: RosterChoice[];
  /** With those that are still on their way. */
  corrections: RosterCorrections;
  reread: UseMutationResult<Roster, Error, RosterCorrections>;
  correct: (changes: RosterCorrections) => void;
  rename: (entry: Subject, name: string) => void;
  decide: (entry: Subject, decision: Decision) => void;
}

/** A decision is about a name in a line, and lapses if other columns put somebody else there. */
function subjectOf({ key, fullName }: Subject): string {
  return `${key} ${fullName}`;
}

function choicesOf({ entries }: Roster, decisions: Record<string, Decision>): RosterChoice[] {
  const chosenIds = entries.map((entry) => decisions[subjectOf(entry)]?.account?.id);
  // No account goes to two rows.
  const decided = entries.map((entry) => {
    const free = chosenIds.includes(entry.account?.id ?? "") ? null : entry.account;
    const { isIncluded = !entry.doubt, account = free } = decisions[subjectOf(entry)] ?? {};
    return { entry, isIncluded, account };
  });
  const usedIds = new Set(decided.map(({ account }) => account?.id));
  return decided.map(({ entry, ...decision }) => ({
    ...entry,
    ...decision,
    similarAccounts: [...(entry.account ? [entry.account] : []), ...entry.similarAccounts].filter(
      ({ id }) => !usedIds.has(id),
    ),
  }));
}

/** A preview with the teacher's changes. The server reads `file` again for each correction. */
export function useRosterDraft(gameId: string, first: Roster, file?: File): RosterDraft {
  const [read, setRead] = useState({ roster: first, corrections: {} as RosterCorrections });
  const [decisions, setDecisions] = useState<Record<string, Decision>>({});
  const reread = useMutation({
    mutationFn: async ({ headerLine, columns, severalInALine, renames }: RosterCorrections) => {
      const fields = {
        headerLine: headerLine?.toString(),
        columns: columns?.join(),
        severalInALine: severalInALine?.toString(),
        renames: renames && JSON.stringify(renames),
      };
      const params = { id: gameId };
      return file ? uploadFile(previewRosterContract, { params, file, fields }) : first;
    },
  });
  const corrections = reread.isPending ? reread.variables : read.corrections;
  const correct = (changes: RosterCorrections): void => {
    const sent = { ...corrections, ...changes };
    // Given here, it runs only for the latest of several requests.
    reread.mutate(sent, { onSuccess: (roster) => setRead({ roster, corrections: sent }) });
  };
  const decide = (entry: Subject, decision: Decision): void => {
    const subject = subjectOf(entry);
    setDecisions({ ...decisions, [subject]: { ...decisions[subject], ...decision } });
  };
  const rename = (entry: Subject, fullName: string): void => {
    decide({ ...entry, fullName }, { isIncluded: decisions[subjectOf(entry)]?.isIncluded });
    correct({ renames: { ...corrections.renames, [entry.key]: fullName } });
  };
  const choices = choicesOf(read.roster, decisions);
  return { roster: read.roster, choices, corrections, reread, correct, rename, decide };
}

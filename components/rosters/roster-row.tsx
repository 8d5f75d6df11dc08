"use client";

import { Pencil } from "lucide-react";
import { useFormatter, useTranslations } from "next-intl";
import { useRef, useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Checkbox, Input } from "@/components/ui/field";
import { MAX_NAME_LENGTH, type RosterAccount } from "@/lib/contract/rosters";
import { detailsOf } from "./school-details";
import type { Decision, RosterChoice } from "./use-roster-draft";

interface RowProps {
  choice: RosterChoice;
  onDecide: (decision: Decision) => void;
}

/** A sentence on whose an account is and where it plays, and the button to take or leave it. */
function AccountLine(props: {
  account: RosterAccount;
  isUsed: boolean;
  onDecide: RowProps["onDecide"];
}): ReactNode {
  const t = useTranslations("rosters.preview");
  const format = useFormatter();
  const { account, isUsed, onDecide } = props;
  const { id, fullName, schoolId, games } = account;
  const owner = t("owner", {
    name: schoolId ? `${fullName} (${schoolId})` : fullName,
    count: games.length,
    games: format.list(games.map(({ name }) => name)),
  });
  const decision = isUsed ? { account: null } : { account, isIncluded: true };
  return (
    <span className="block">
      <span className="text-ink">{t(isUsed ? "whose" : "similar", { owner })}</span>{" "}
      <button type="button" className="link min-h-6 text-left" onClick={() => onDecide(decision)}>
        {isUsed ? t("namesake") : t("same", { id })}
      </button>
    </span>
  );
}

function Notes({ choice, onDecide }: RowProps): ReactNode {
  const t = useTranslations("rosters.preview");
  const { newId, refusedId, account, similarAccounts, doubt, isIncluded } = choice;
  const notes = [
    t(account ? (account.plays ? "plays" : "known") : "new"),

    ...(refusedId && !account ? [t("refusedId", { id: refusedId })] : []),
  ];
  return (
    <>
      {doubt && !isIncluded ? (
        <span className="block text-warn">{t(doubt)}</span>
      ) : (
        <span className="block">
          <span className="font-mono text-ink">{account?.id ?? newId}</span> · {notes.join(" · ")}
        </span>
      )}
      <span className="block">{detailsOf(choice).join(" · ")}</span>
      {(account ? [account] : similarAccounts).map((one) => (
        <AccountLine key={one.id} account={one} isUsed={one === account} onDecide={onDecide} />
      ))}
    </>
  );
}

/** Enter or leaving the field keeps what was typed, and Escape drops it. */
function NameInput(props: {
  name: string;
  onDone: (typed: string) => void;
  onLeave: () => void;
}): ReactNode {
  const t = useTranslations("rosters.preview");
  const { name, onDone, onLeave } = props;
  return (
    <Input
      autoFocus
      aria-label={t("nameLabel")}
      defaultValue={name}
      maxLength={MAX_NAME_LENGTH}
      spellCheck={false}
      onBlur={({ target }) => onDone(target.value.replace(/\s+/g, " ").trim())}
      onKeyDown={(event) => {
        // Enter also confirms a character in a Chinese or Japanese input method.
        if (event.nativeEvent.isComposing || !["Enter", "Escape"].includes(event.key)) return;
        if (event.key === "Escape") event.currentTarget.value = name;
        event.preventDefault();
        onLeave();
      }}
    />
  );
}

export function RosterRow({
  onRename,
  ...props
}: RowProps & { onRename?: (name: string) => void }): ReactNode {
  const t = useTranslations("rosters.preview");
  const { fullName, isIncluded } = props.choice;
  const [isEditing, setEditing] = useState(false);
  const pencil = useRef<HTMLButtonElement>(null);
  const finish = (typed: string): void => {
    setEditing(false);
    if (typed && typed !== fullName) onRename?.(typed);
  };
  return (
    <li className="flex break-inside-avoid items-start gap-2 border-b py-2 wrap-anywhere">
      <div className="min-w-0 flex-1">
        {isEditing ? (
          <NameInput name={fullName} onDone={finish} onLeave={() => pencil.current?.focus()} />
        ) : (
          <Checkbox
            label={fullName}
            hint={<Notes {...props} />}
            checked={isIncluded}
            onChange={({ target }) => props.onDecide({ isIncluded: target.checked })}
          />
        )}
      </div>
      {onRename && (
        <Button
          ref={pencil}
          variant="ghost"
          size="icon"
          className="text-muted"
          aria-label={t("rename", { name: fullName })}
          onClick={() => setEditing(true)}
        >
          <Pencil aria-hidden />
        </Button>
      )}
    </li>
  );
}

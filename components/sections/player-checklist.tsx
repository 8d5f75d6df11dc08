"use client";

import { useLocale, useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Checkbox, Field, Input, Select } from "@/components/ui/field";
import type { MemberResource } from "@/lib/contract/members";
import type { SectionResource } from "@/lib/contract/sections";
import { nameKeyOf } from "@/lib/domain/text/name-key";

/** No section's name has a line break, so this one cannot be taken for one. */
const WITHOUT = "\n";

interface ChecklistProps {
  players: readonly MemberResource[];
  sections: readonly SectionResource[];
  ticked: ReadonlySet<string>;
  onTicked: (ticked: ReadonlySet<string>) => void;
}

const nameOf = ({ fullName, userId }: MemberResource): string => fullName ?? userId;

/** Ticks outlast a search, so a class can be gathered name by name. */
export function PlayerChecklist({
  players,
  sections,
  ticked,
  onTicked,
}: ChecklistProps): ReactNode {
  const t = useTranslations("sections");
  const { compare } = new Intl.Collator(useLocale());
  const [search, setSearch] = useState("");
  const [chosen, setChosen] = useState("");
  const among = chosen === WITHOUT || sections.some(({ name }) => name === chosen) ? chosen : "";
  const shown = players
    .filter(({ section }) => !among || nameKeyOf(section ?? WITHOUT) === nameKeyOf(among))
    .filter((player) => nameKeyOf(nameOf(player) + player.userId).includes(nameKeyOf(search)))
    .sort((a, b) => compare(nameOf(a), nameOf(b)));
  const tick = (some: readonly MemberResource[], isTicked: boolean): void => {
    const next = new Set(ticked);
    for (const { userId } of some) next[isTicked ? "add" : "delete"](userId);
    onTicked(next);
  };
  return (
    <div className="flex flex-col gap-3">
      <div className="grid grid-cols-2 gap-2">
        <Field hideLabel label={t("search")}>
          <Input
            type="search"
            spellCheck={false}
            placeholder={t("search")}
            value={search}
            onChange={({ target }) => setSearch(target.value)}
          />
        </Field>
        <Field hideLabel label={t("among")}>
          <Select value={among} onChange={({ target }) => setChosen(target.value)}>
            <option value="">{t("everybody")}</option>
            <option value={WITHOUT}>{t("without")}</option>
            {sections.map(({ name }) => (
              <option key={name} value={name}>
                {name}
              </option>
            ))}
          </Select>
        </Field>
      </div>
      <Checkbox
        label={t("tickAll", { count: shown.length })}
        disabled={shown.length === 0}
        checked={shown.length > 0 && shown.every(({ userId }) => ticked.has(userId))}
        onChange={({ target }) => tick(shown, target.checked)}
      />
      <ul
        aria-label={t("players")}
        className="grid max-h-[40dvh] gap-x-6 overflow-y-auto border-y py-1 sm:grid-cols-2"
      >
        {shown.length === 0 && <li className="py-2 text-muted">{t("nobody")}</li>}
        {shown.map((player) => (
          <li key={player.userId} className="min-w-0">
            <label className="flex items-center gap-2.5 py-1.5 pr-1">
              <input
                type="checkbox"
                className="size-5 shrink-0 accent-accent"
                checked={ticked.has(player.userId)}
                onChange={({ target }) => tick([player], target.checked)}
              />
              <span className="min-w-0 leading-tight">
                <bdi className="block truncate">{nameOf(player)}</bdi>{" "}
                {player.fullName && (
                  <span className="block truncate text-xs text-muted">{player.userId}</span>
                )}
              </span>{" "}
              {player.section && (
                <Badge>
                  <span className="max-w-24 truncate">{player.section}</span>
                </Badge>
              )}
            </label>
          </li>
        ))}
      </ul>
    </div>
  );
}

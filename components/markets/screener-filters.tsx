"use client";

import clsx from "clsx";
import { SlidersHorizontal } from "lucide-react";
import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Field, Select } from "@/components/ui/field";
import { SearchInput } from "@/components/ui/search-input";
import { useExchanges } from "@/lib/client/market/market-queries";
import { INDUSTRIES, MARKETS } from "@/lib/domain/prices/instrument";
import type { FigureName } from "@/lib/domain/research/figures";

export const NO_FILTERS = { q: "", market: "", exchange: "", industry: "", kind: "", question: "" };
type Filters = typeof NO_FILTERS & { sort: string };

interface ScreenerFiltersProps {
  filters: Filters;
  /** Those that the game has. */
  figures: readonly FigureName[];
  onChange: (changes: Partial<Filters>) => void;
  searchOnly: boolean;
}

export function ScreenerFilters({
  filters,
  figures,
  onChange,
  searchOnly,
}: ScreenerFiltersProps): ReactNode {
  const t = useTranslations("markets");
  const words = useTranslations();
  const listed = useExchanges().data?.content;
  const exchanges = listed ?? [];
  const named = (group: string, ids: readonly string[]) =>
    ids.map((id) => ({ id, name: t(`${group}.${id}`) }));
  const choices = {
    market: named("market", MARKETS),
    exchange: exchanges.filter(({ marketId }) => ["", marketId].includes(filters.market)),
    industry: named("industry", INDUSTRIES),
    kind: named("kind", ["STOCK", "FUND"]),
  };
  // A game without exchanges has no places to choose from.
  const isIdle = (name: keyof typeof choices): boolean =>
    listed?.length === 0 && (name === "market" || name === "exchange") && !filters[name];
  const names = (Object.keys(choices) as (keyof typeof choices)[]).filter(
    (name) => !searchOnly && !isIdle(name),
  );
  // Folded away on a phone, so that the answer to a question is in sight.
  const [wasOpened, setOpened] = useState<boolean>();
  const isOpen = wasOpened ?? names.some((name) => filters[name]);
  const choice = clsx("min-w-0 flex-[1_1_8rem]", !isOpen && "max-sm:hidden");
  const ranked = figures.find((name) => name === filters.sort.split(",")[0]);
  const rankBy = (name: string): void =>
    onChange({ sort: name ? `${name},${name === "priceEarnings" ? "asc" : "desc"}` : "name,asc" });
  return (
    <div role="search" className="flex flex-wrap gap-2 px-4 pb-2">
      <SearchInput
        label={t("filters.q")}
        className="min-w-0 flex-[2_1_11rem] sm:basis-64"
        value={filters.q}
        onChange={(q) => onChange({ q })}
      />
      {names.length + figures.length > 0 && (
        <Button
          className="sm:hidden"
          aria-label={words("research.moreFilters")}
          aria-expanded={isOpen}
          onClick={() => setOpened(!isOpen)}
        >
          <SlidersHorizontal aria-hidden />
        </Button>
      )}
      {names.map((name) => (
        <Field key={name} className={choice} hideLabel label={t(`filters.${name}`)}>
          <Select
            className="max-sm:px-1.5"
            value={filters[name]}
            onChange={({ target }) =>
              // An exchange belongs to one market, so it cannot outlast a change of market.
              onChange({ ...(name === "market" && { exchange: "" }), [name]: target.value })
            }
          >
            <option value="">{t(`all.${name}`)}</option>
            {choices[name].map((choice) => (
              <option key={choice.id} value={choice.id}>
                {choice.name}
              </option>
            ))}
          </Select>
        </Field>
      ))}
      {figures.length > 0 && (
        <Field className={choice} hideLabel label={words("research.rankBy")}>
          <Select
            className="max-sm:px-1.5"
            value={ranked ?? ""}
            onChange={({ target }) => rankBy(target.value)}
          >
            <option value="">{words("research.rankBy")}</option>
            {figures.map((name) => (
              <option key={name} value={name}>
                {words(`figures.${name}.term`)}
              </option>
            ))}
          </Select>
        </Field>
      )}
    </div>
  );
}

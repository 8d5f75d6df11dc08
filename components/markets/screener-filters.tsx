"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Field, Select } from "@/components/ui/field";
import { SearchInput } from "@/components/ui/search-input";
import { useExchanges } from "@/lib/client/market/market-queries";
import { stockSchema } from "@/lib/contract/market";
import { INDUSTRIES, MARKETS } from "@/lib/domain/prices/instrument";

export const NO_FILTERS = { q: "", market: "", exchange: "", industry: "", kind: "" };
type Filters = typeof NO_FILTERS;

interface ScreenerFiltersProps {
  filters: Filters;
  onChange: (changes: Partial<Filters>) => void;
  searchOnly: boolean;
}

export function ScreenerFilters({
  filters,
  onChange,
  searchOnly,
}: ScreenerFiltersProps): ReactNode {
  const t = useTranslations("markets");
  const exchanges = useExchanges().data?.content ?? [];
  const named = (group: string, ids: readonly string[]) =>
    ids.map((id) => ({ id, name: t(`${group}.${id}`) }));
  const choices = {
    market: named("market", MARKETS),
    exchange: exchanges.filter(({ marketId }) => ["", marketId].includes(filters.market)),
    industry: named("industry", INDUSTRIES),
    kind: named("kind", stockSchema.shape.kind.options),
  };
  const names = searchOnly ? [] : (Object.keys(choices) as (keyof typeof choices)[]);
  return (
    <div role="search" className="grid grid-cols-2 gap-2 px-4 pb-2 md:grid-cols-4 lg:grid-cols-6">
      <SearchInput
        label={t("filters.q")}
        className="col-span-full lg:col-span-2"
        value={filters.q}
        onChange={(q) => onChange({ q })}
      />
      {names.map((name) => (
        <Field key={name} hideLabel label={t(`filters.${name}`)}>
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
    </div>
  );
}

"use client";

import clsx from "clsx";
import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { DataTable, type Column } from "@/components/ui/data-table";
import { Field, Select } from "@/components/ui/field";
import { Segmented } from "@/components/ui/segmented";
import { Term } from "@/components/ui/term";
import { useFormat } from "@/lib/client/browser/format";
import { useUrlState } from "@/lib/client/browser/use-url-state";
import type { ChainedOption, OptionChain } from "@/lib/contract/options";
import { byNearness } from "@/lib/domain/options/goals";
import { OPTION_TYPES } from "@/lib/domain/prices/terms";

/** Strikes shown at first on either side of the one nearest the price. */
const EACH_SIDE = 3;
const SIDES = { bid: "SHORT", ask: "BUY" } as const;

interface ChainTableProps {
  chain: OptionChain;
  onChoose: (contract: ChainedOption, side: "BUY" | "SHORT") => void;
}

export function ChainTable({ chain, onChoose }: ChainTableProps): ReactNode {
  const t = useTranslations();
  const format = useFormat();
  const [asked, setAsked] = useUrlState({ expiry: "", type: "CALL" });
  const [showsAll, setShowsAll] = useState(false);
  const { expiries, currency, underlying: ticker, underlyingPrice } = chain;
  const expiry = expiries.find((day) => day === asked.expiry) ?? expiries[0];
  const type = OPTION_TYPES.find((one) => one === asked.type) ?? "CALL";
  const all = chain.content.filter((row) => row.expiry === expiry && row.type === type);
  const [nearest] = byNearness(all, Number(underlyingPrice));
  const middle = nearest ? all.indexOf(nearest) : 0;
  const near = all.filter((_row, at) => Math.abs(at - middle) <= EACH_SIDE);

  const heading = (
    name: string,
    field: "strike" | "bid" | "ask" | "delta" | "volatilityPercent",
  ) => ({
    id: field,
    header: <Term name={name} />,
    numeric: field !== "strike",
    narrow: true,
    file: [{ header: t(`glossary.${name}.term`), number: (row: ChainedOption) => row[field] }],
  });
  const priceColumn = (field: keyof typeof SIDES): Column<ChainedOption> => ({
    ...heading(field, field),
    cell(row) {
      if (Number(row[field]) === 0) return "–";
      const price = format.price(row[field]);
      const strike = format.price(row.strike, currency);
      return (
        <button
          type="button"
          aria-label={t(`options.chain.${field}`, { price, type, strike })}
          className="link min-h-8 min-w-8 text-right"
          onClick={() => onChoose(row, SIDES[field])}
        >
          {price}
        </button>
      );
    },
  });
  const columns: Column<ChainedOption>[] = [
    {
      ...heading("strike", "strike"),
      cell: (row) => (
        <span className={clsx("tabular-nums", row === nearest && "font-semibold")}>
          {format.price(row.strike, currency)}
        </span>
      ),
    },
    priceColumn("bid"),
    priceColumn("ask"),
    {
      ...heading("delta", "delta"),
      cell: ({ delta }) =>
        format.number(delta, { minimumFractionDigits: 2, maximumFractionDigits: 2 }),
    },
    {
      ...heading("modelVolatility", "volatilityPercent"),
      from: "sm",
      cell: (row) => format.percent(row.volatilityPercent, { minimumFractionDigits: 1 }),
    },
  ];
  return (
    <Card
      flush
      title={t("options.chain.title")}
      description={t("options.chain.text", {
        ticker,
        price: format.price(underlyingPrice, currency),
      })}
    >
      <div className="flex flex-wrap items-center gap-3 px-4 pb-2">
        <Segmented
          label={t("options.chain.type")}
          options={OPTION_TYPES.map((value) => ({ value, label: t(`options.chain.${value}`) }))}
          value={type}
          onChange={(chosen) => setAsked({ type: chosen })}
        />
        <Field hideLabel label={t("glossary.expiry.term")}>
          <Select value={expiry} onChange={({ target }) => setAsked({ expiry: target.value })}>
            {expiries.map((day) => (
              <option key={day} value={day}>
                {format.moment(day)}
              </option>
            ))}
          </Select>
        </Field>
      </div>
      <DataTable
        label={`${t(`options.chain.${type}`)} ${ticker} ${expiry ?? ""}`}
        columns={columns}
        rows={showsAll ? all : near}
        download={all}
        rowKey={({ id }) => id}
        rowClass={(row) => row === nearest && "bg-subtle/60"}
      />
      {all.length > near.length && (
        <button
          type="button"
          aria-expanded={showsAll}
          className="link w-full border-t py-2.5 text-[13px]"
          onClick={() => setShowsAll(!showsAll)}
        >
          {t(showsAll ? "options.chain.fewer" : "options.chain.all", { count: all.length })}
        </button>
      )}
    </Card>
  );
}

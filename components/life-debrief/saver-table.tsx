"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { DebriefedName, useNameColumns } from "@/components/debrief/class-players";
import { useLifeText } from "@/components/life/use-life-text";
import { Card } from "@/components/ui/card";
import { DataTable, type Column } from "@/components/ui/data-table";
import { SIGNED } from "@/lib/client/browser/format";
import type { ClassLifeDebriefResource, LifeDebriefRow } from "@/lib/contract/life-debrief";

type SaverColumn = Column<LifeDebriefRow>;
type Read = (row: LifeDebriefRow) => string;

export function useSaverColumns({
  currency,
  gameId,
  players,
}: ClassLifeDebriefResource): SaverColumn[] {
  const t = useTranslations("saving");
  const { money, percent } = useLifeText(currency);
  const figure = { numeric: true, narrow: true };
  const amount = (
    id: "wealth" | "real" | "paidIn" | "fees" | "feesGrown" | "commissions" | "gain",
    read: Read,
    from?: SaverColumn["from"],
  ): SaverColumn => ({
    ...{ id, from, ...figure, header: t(`columns.${id}`) },
    file: { number: read, currency: () => currency },
    cell: (row) => money(read(row), id === "gain" ? SIGNED : {}),
  });
  const share = (id: "stocks" | "bonds" | "savings", from: SaverColumn["from"]): SaverColumn => ({
    ...{ id, from, ...figure, header: t(`mix.${id}`) },
    file: { percent: ({ mix }) => mix[`${id}Percent`] },
    cell: ({ mix }) => percent(mix[`${id}Percent`], 0),
  });
  const count = (id: "planChanges" | "ticketTrades", from: SaverColumn["from"]): SaverColumn => ({
    ...{ id, from, ...figure, header: t(`columns.${id}`) },
    file: { number: ({ changes }) => changes[id] },
    cell: ({ changes }) => changes[id],
  });
  return [
    ...useNameColumns(players, (row) => <DebriefedName row={row} gameId={gameId} />),
    amount("wealth", ({ nominal }) => nominal.wealth),
    amount("real", ({ real }) => real.wealth, "xl"),
    amount("paidIn", ({ nominal }) => nominal.paidIn, "never"),
    share("stocks", "sm"),
    share("bonds", "md"),
    share("savings", "md"),
    amount("fees", ({ fees }) => fees.paid, "sm"),
    amount("feesGrown", ({ fees }) => fees.grown, "never"),
    amount("commissions", ({ fees }) => fees.commissions, "never"),
    count("planChanges", "xl"),
    count("ticketTrades", "never"),
    amount("gain", ({ changes }) => changes.gain, "sm"),
  ];
}

export function SaverTable({ debrief }: { debrief: ClassLifeDebriefResource }): ReactNode {
  const title = useTranslations("debrief")("class.players");
  return (
    <Card flush title={title} className="break-inside-auto! print:text-xs">
      <DataTable
        label={title}
        columns={useSaverColumns(debrief)}
        rows={debrief.players}
        download={debrief.players}
        rowKey={(row) => row.portfolioId}
      />
    </Card>
  );
}

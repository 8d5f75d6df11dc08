"use client";

import { useQuery } from "@tanstack/react-query";
import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { RevealedEra } from "@/components/history/revealed-era";
import { DataTable, type Column } from "@/components/ui/data-table";
import { Figure } from "@/components/ui/figures";
import { Pagination } from "@/components/ui/pagination";
import { QueryState } from "@/components/ui/query-state";
import { contractQuery } from "@/lib/client/api/contract-query";
import { useFormat } from "@/lib/client/browser/format";
import type { GameResource } from "@/lib/contract/games";
import { getRevealContract, type RevealedInstrument } from "@/lib/contract/reveal";

const PAGE_SIZE = 30;

function Named({ ticker, name }: { ticker: string; name: string }): ReactNode {
  return (
    <div className="min-w-23 whitespace-normal wrap-anywhere">
      <p className="font-medium">{ticker}</p>
      {name !== ticker && <p className="text-[13px] text-muted">{name}</p>}
    </div>
  );
}

function RevealedInstruments({ rows }: { rows: RevealedInstrument[] }): ReactNode {
  const t = useTranslations("reveal");
  const format = useFormat();
  const ticker = useTranslations()("glossary.ticker.term");
  const [number, setNumber] = useState(0);
  const columns: Column<RevealedInstrument>[] = [
    {
      id: "shown",
      file: [
        { header: t("shown"), text: (row) => row.name },
        { header: `${t("shown")} (${ticker})`, text: (row) => row.ticker },
      ],
      header: t("shown"),
      cell: (row) => <Named {...row} />,
    },
    {
      id: "real",
      file: [
        { header: t("real"), text: (row) => row.realName },
        { header: `${t("real")} (${ticker})`, text: (row) => row.realTicker },
      ],
      header: t("real"),
      cell: (row) => <Named ticker={row.realTicker} name={row.realName} />,
    },
    {
      id: "factor",
      file: { number: (row) => row.priceFactor },
      header: t("factor"),
      numeric: true,
      cell: (row) => `× ${format.number(row.priceFactor, { maximumSignificantDigits: 4 })}`,
    },
  ];
  const totalPages = Math.ceil(rows.length / PAGE_SIZE);
  return (
    <>
      <DataTable
        label={t("instruments")}
        columns={columns}
        rows={rows.slice(number * PAGE_SIZE, (number + 1) * PAGE_SIZE)}
        download={rows}
        rowKey={(row) => row.ticker}
      />
      <Pagination
        page={{ number, size: PAGE_SIZE, totalPages, totalElements: rows.length }}
        onPage={(page) => setNumber(Number(page))}
      />
    </>
  );
}

export function Reveal({ game }: { game: GameResource }): ReactNode {
  const t = useTranslations("reveal");
  const format = useFormat();
  const query = useQuery(contractQuery(getRevealContract, { params: { id: game.id } }));
  return (
    <QueryState query={query}>
      {(reveal) =>
        game.realHistory ? (
          <RevealedEra reveal={reveal} />
        ) : (
          <>
            <dl className="flex flex-wrap gap-x-10 gap-y-3 px-4 pb-3">
              <Figure label={t("dataset")}>{reveal.datasetName}</Figure>
              <Figure label={t("firstDay")}>{format.moment(reveal.realStartDate)}</Figure>
              <Figure label={t("lastDay")}>{format.moment(reveal.realEndDate)}</Figure>
            </dl>
            <RevealedInstruments rows={reveal.instruments} />
          </>
        )
      }
    </QueryState>
  );
}

"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useContractName } from "@/components/contracts/use-contract-name";
import { GameLink } from "@/components/frame/game-link";
import { Badge } from "@/components/ui/badge";
import { Change } from "@/components/ui/change";
import type { Column } from "@/components/ui/data-table";
import { Term } from "@/components/ui/term";
import { useFormat } from "@/lib/client/browser/format";
import { usePeriod } from "@/lib/client/games/use-period";
import { currencyOf, isStock } from "@/lib/client/market/market-queries";
import { instrumentPath } from "@/lib/client/market/page-paths";
import { useLive } from "@/lib/client/stream/live-quotes";
import type { IndexResource } from "@/lib/contract/market";
import { contractKindOf } from "@/lib/domain/prices/contract-name";

export function NameAndTicker({ name, detail }: { name: string; detail: string }): ReactNode {
  return (
    <>
      <span className="block truncate font-medium group-hover:text-accent">{name}</span>{" "}
      <span className="block truncate text-xs text-muted">{detail}</span>
    </>
  );
}

export function StaleBadge({ of }: { of?: IndexResource }): ReactNode {
  const isHalted = of && isStock(of) && of.halted;
  return (
    <Badge tone="warn">
      <Term name={isHalted ? "halted" : "stale"} />
    </Badge>
  );
}

function LivePrice({ of }: { of: IndexResource }): ReactNode {
  const format = useFormat();
  const { dailyLatestValue, stale } = useLive(of);
  return (
    <>
      <span className="block">{format.price(dailyLatestValue, currencyOf(of))}</span>
      {stale && <StaleBadge of={of} />}
    </>
  );
}

function LiveChange({ of, as }: { of: IndexResource; as: "amount" | "percent" }): ReactNode {
  const live = useLive(of);
  if (as === "amount") return <Change amount={live.dailyLatestChange} />;
  return <Change percent={live.dailyLatestChangePercent} className="font-medium" />;
}

type InstrumentColumns = Record<"name" | "price" | "change" | "percent", Column<IndexResource>>;

/** The columns that every table of stocks or indices is made from. */
export function useInstrumentColumns(): InstrumentColumns {
  const t = useTranslations("markets.columns");
  const words = useTranslations();
  const period = usePeriod();
  const contractName = useContractName();
  const nameOf = ({ id, name }: IndexResource): string =>
    contractKindOf(id) ? contractName(id) : name;
  return {
    name: {
      id: "name",
      file: [
        { header: t("name"), text: nameOf },
        { header: words("glossary.ticker.term"), text: (row) => row.id },
      ],
      header: t("name"),
      sortField: "name",
      grow: true,
      cell: (row) => (
        <GameLink href={instrumentPath(row)} className="group block">
          <NameAndTicker name={nameOf(row)} detail={row.id} />
        </GameLink>
      ),
    },
    price: {
      id: "price",
      file: { number: (row) => row.dailyLatestValue, currency: currencyOf },
      header: t("price"),
      sortField: "dailyLatestValue",
      numeric: true,
      cell: (row) => <LivePrice of={row} />,
    },
    change: {
      id: "change",
      file: { number: (row) => row.dailyLatestChange },
      header: t("change"),
      sortField: "dailyLatestChange",
      numeric: true,
      from: "sm",
      cell: (row) => <LiveChange of={row} as="amount" />,
    },
    percent: {
      id: "percent",
      file: { percent: (row) => row.dailyLatestChangePercent },
      header: t("percent", { period }),
      sortField: "dailyLatestChangePercent",
      numeric: true,
      cell: (row) => <LiveChange of={row} as="percent" />,
    },
  };
}

"use client";

import { useTranslations } from "next-intl";
import Link from "next/link";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { Change } from "@/components/ui/change";
import { DataTable, type Column } from "@/components/ui/data-table";
import { memberNames, playerName } from "@/components/ui/player-name";
import { hasLink } from "@/lib/client/api/links";
import { useFormat } from "@/lib/client/browser/format";
import { pathInGame } from "@/lib/client/games/current-game";
import { debriefPath } from "@/lib/client/market/page-paths";
import type { FileCell } from "@/lib/client/tables/file-column";
import type { ClassDebriefResource, DebriefRow } from "@/lib/contract/debrief";
import type { GameResource } from "@/lib/contract/games";
import { DecisionSummary } from "./decision";

interface ClassProps {
  debrief: ClassDebriefResource;
  game: GameResource;
}

/** These lists may be longer than a sheet of paper. */
const MAY_BREAK = "break-inside-auto!";

type Named = Pick<
  DebriefRow,
  "rank" | "portfolioId" | "userId" | "fullName" | "namesake" | "team" | "links"
>;

export function DebriefedName({ row, gameId }: { row: Named; gameId: string }): ReactNode {
  const name = playerName(row);
  if (!hasLink(row, "self")) return <span className="wrap-anywhere">{name}</span>;
  return (
    <Link
      prefetch={false}
      className="link wrap-anywhere"
      href={pathInGame(debriefPath(row.portfolioId), gameId)}
    >
      {name}
    </Link>
  );
}

/** The rank and the player. */
export function useNameColumns<Row extends Named>(
  rows: readonly Row[],
  cell: Column<Row>["cell"],
): Column<Row>[] {
  const t = useTranslations("debrief");
  const words = useTranslations();
  return [
    {
      id: "rank",
      file: { number: (row) => row.rank },
      header: t("columns.rank"),
      cell: ({ rank }) => rank ?? "–",
    },
    {
      id: "player",
      file: [
        { header: t("columns.player"), text: (row) => row.fullName ?? row.userId },
        rows[0]?.team
          ? { header: words("leaderboard.members"), text: memberNames }
          : { header: words("auth.username"), text: (row) => row.userId },
      ],
      header: t("columns.player"),
      grow: true,
      cell,
    },
  ];
}

export function usePlayerColumns({ debrief, game }: ClassProps): Column<DebriefRow>[] {
  const t = useTranslations("debrief");
  const words = useTranslations();
  const format = useFormat();
  const saved = {
    return: { percent: (row) => row.returnPercent },
    luck: { number: (row) => row.luckPercentile },
    untouched: { percent: (row) => row.untouchedPercent },
    volatility: { percent: (row) => row.volatilityPercent },
    drawdown: { percent: (row) => row.maxDrawdownPercent },
    turnover: { percent: (row) => row.turnoverPercent },
    fees: { number: (row) => row.fees, currency: () => debrief.currency },
  } satisfies Record<string, FileCell<DebriefRow>>;
  const figure = (
    id: keyof typeof saved,
    cell: Column<DebriefRow>["cell"],
    from?: "sm" | "lg",
  ): Column<DebriefRow> => ({
    id,
    file: [{ header: t(`columns.${id}`, { period: game.period }), ...saved[id] }],
    header: (
      <span className="whitespace-normal">{t(`columns.${id}`, { period: game.period })}</span>
    ),
    numeric: true,
    cell,
    from,
  });
  return [
    ...useNameColumns(debrief.players, (row) => (
      <>
        <DebriefedName row={row} gameId={game.id} />{" "}
        {row.tradeCount === 0 && <Badge>{words("leaderboard.noTrades")}</Badge>}
      </>
    )),
    figure("return", (row) => <Change percent={row.returnPercent} />),
    figure("luck", ({ luckPercentile }) =>
      luckPercentile
        ? format.number(luckPercentile, { minimumFractionDigits: 1, maximumFractionDigits: 1 })
        : "–",
    ),
    figure("untouched", (row) => <Change percent={row.untouchedPercent} />, "sm"),
    ...(debrief.players.some((row) => row.volatilityPercent)
      ? [
          figure(
            "volatility",
            ({ volatilityPercent: risk }) => (risk ? format.percent(risk) : "–"),
            "sm",
          ),
        ]
      : []),
    figure("drawdown", (row) => format.percent(row.maxDrawdownPercent), "sm"),
    figure("turnover", (row) => format.percent(row.turnoverPercent), "sm"),
    figure("fees", (row) => format.money(row.fees, debrief.currency), "sm"),
  ];
}

export function PlayerTable({ debrief, game }: ClassProps): ReactNode {
  const t = useTranslations("debrief");
  const columns = usePlayerColumns({ debrief, game });
  return (
    <Card flush title={t("class.players")} className={`${MAY_BREAK} print:text-xs`}>
      <DataTable
        label={t("class.players")}
        columns={columns}
        rows={debrief.players}
        download={debrief.players}
        rowKey={(row) => row.portfolioId}
      />
    </Card>
  );
}

export function PlayerDecisions(props: ClassProps & { showsHindsight: boolean }): ReactNode {
  const { debrief, game, showsHindsight } = props;
  const t = useTranslations("debrief.decisions");
  const rows = debrief.players.filter(({ best, worst }) => best ?? worst);
  if (rows.length === 0) return null;
  return (
    <Card title={t("title")} description={t("text")} className={MAY_BREAK}>
      <ul className="divide-y">
        {rows.map((row) => (
          <li
            key={row.portfolioId}
            className="grid break-inside-avoid gap-x-8 gap-y-2 py-3 first:pt-0 last:pb-0 sm:grid-cols-2"
          >
            <h3 className="col-span-full">
              <DebriefedName row={row} gameId={game.id} />
            </h3>
            {[row.best, row.worst].map(
              (decision) =>
                decision && (
                  <DecisionSummary
                    key={decision.transactionId}
                    decision={decision}
                    currency={debrief.currency}
                    showsHindsight={showsHindsight}
                  />
                ),
            )}
          </li>
        ))}
      </ul>
    </Card>
  );
}

import { getDatasetBarsContract } from "@/lib/contract/datasets";
import { hrefOf } from "@/lib/contract/route-contract";
import { db } from "@/lib/server/1-runtime/database/database";
import { columns, type Section } from "./section";

export const HOSTING_SECTIONS: Record<string, Section> = {
  async hostedGames({ userId }, rows) {
    const games = await db().game.findMany({
      where: { hostId: userId },
      select: columns(
        "id",
        "name",
        "feed",
        "datasetId",
        "currency",
        "startingCash",
        "startDate",
        "endDate",
        "clockDate",
        "dayLengthMs",
        "ended",
        "endedAt",
        "landing",
        "commission",
        "commissionPercent",
        "execution",
        "allowShort",
        "allowFractions",
        "maxPositionPercent",
        "requireNote",
        "rankBy",
        "public",
        "allowLateJoin",
        "showHoldings",
        "allowComments",
        "blind",
        "createdAt",
      ),
      orderBy: [{ createdAt: "asc" }, { id: "asc" }],
      ...rows,
    });
    // The file may be passed on while a blind game still runs.
    return games.map((game) => ({ ...game, datasetId: game.blind ? null : game.datasetId }));
  },
  coHostedGames: ({ userId }, rows) =>
    db().game.findMany({
      where: { coHosts: { some: { userId } } },
      select: columns("id", "name"),
      orderBy: [{ createdAt: "asc" }, { id: "asc" }],
      ...rows,
    }),
  datasets: ({ datasets }, rows) =>
    db().dataset.findMany({
      where: datasets,
      select: {
        ...columns("id", "name", "published", "generated", "createdAt"),
        downloads: { select: columns("fromDate", "toDate", "createdAt") },
      },
      orderBy: [{ createdAt: "asc" }, { id: "asc" }],
      ...rows,
    }),
  // Daily prices can run to millions of rows, so each instrument gives the address of its own.
  async datasetInstruments({ datasets }, rows) {
    const instruments = await db().datasetInstrument.findMany({
      where: { dataset: datasets },
      select: columns(
        "datasetId",
        "ticker",
        "name",
        "kind",
        "currency",
        "firstDate",
        "lastDate",
        "barCount",
        "period",
      ),
      orderBy: { key: "asc" },
      ...rows,
    });
    return instruments.map((row) => ({
      ...row,
      pricesAt: hrefOf(getDatasetBarsContract, { id: row.datasetId }, { ticker: row.ticker }),
    }));
  },
  async datasetDoubts({ datasets }, rows) {
    const doubts = await db().datasetDoubt.findMany({
      where: { instrument: { dataset: datasets } },
      select: {
        ...columns("kind", "date", "lastDate", "decision"),
        instrument: { select: columns("datasetId", "ticker") },
      },
      orderBy: { id: "asc" },
      ...rows,
    });
    return doubts.map(({ instrument, ...doubt }) => ({ ...instrument, ...doubt }));
  },
  datasetRates: ({ datasets }, rows) =>
    db().datasetRate.findMany({
      where: { dataset: datasets },
      select: columns("datasetId", "currency", "date", "perEuro"),
      orderBy: [{ datasetId: "asc" }, { currency: "asc" }, { date: "asc" }],
      ...rows,
    }),
};

import { getDatasetBarsContract } from "@/lib/contract/datasets";
import { hrefOf } from "@/lib/contract/route-contract";
import { db } from "@/lib/server/1-runtime/database/database";
import { readRates } from "./read-rates";
import { columns, type Section } from "./section";

export const HOSTING_SECTIONS: Record<string, Section> = {
  async hostedGames({ userId }, page) {
    const games = await db().game.findMany({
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
        "timetable",
        "ended",
        "endedAt",
        "tradingPaused",
        "landing",
        "practice",
        "commission",
        "commissionPercent",
        "execution",
        "allowShort",
        "allowFractions",
        "allowBonds",
        "allowOptions",
        "maxPositionPercent",
        "capExemptsFunds",
        "maxTrades",
        "minPrice",
        "maxVolumePercent",
        "allowedTickers",
        "requireNote",
        "rankBy",
        "public",
        "allowLateJoin",
        "showHoldings",
        "allowComments",
        "blind",
        "pauseAtBigNews",
        "pauseEveryFiveYears",
        "pauseAfterCrash",
        "createdAt",
      ),
      ...page({ hostId: userId }, "createdAt", "id"),
    });
    // The file may be passed on while a blind game still runs.
    return games.map((game) => ({ ...game, datasetId: game.blind ? null : game.datasetId }));
  },
  coHostedGames: ({ userId }, page) =>
    db().game.findMany({
      select: columns("id", "name"),
      ...page({ coHosts: { some: { userId } } }, "createdAt", "id"),
    }),
  // Whom they reset is about other people.
  announcements: ({ userId }, page) =>
    db().announcement.findMany({
      select: columns(
        "gameId",
        "number",
        "kind",
        "text",
        "section",
        "previousEndDate",
        "endDate",
        "date",
        "createdAt",
      ),
      ...page({ hostId: userId }, "gameId", "number"),
    }),
  announcementsRead: ({ userId }, page) =>
    db().announcementReader.findMany({
      select: columns("gameId", "number"),
      ...page({ userId }, "gameId"),
    }),
  resetsByHosts: ({ userId }, page) =>
    db().announcement.findMany({
      select: columns("gameId", "number", "portfolioId", "date", "createdAt"),
      ...page({ playerId: userId }, "gameId", "number"),
    }),
  datasets: ({ datasets }, page) =>
    db().dataset.findMany({
      select: {
        ...columns("id", "name", "published", "generated", "createdAt"),
        downloads: { select: columns("fromDate", "toDate", "createdAt") },
      },
      ...page(datasets, "createdAt", "id"),
    }),
  // Daily prices can run to millions of rows, so each instrument gives the address of its own.
  async datasetInstruments({ datasets }, page) {
    const instruments = await db().datasetInstrument.findMany({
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
      ...page({ dataset: datasets }, "datasetId", "ticker"),
    });
    return instruments.map((row) => ({
      ...row,
      pricesAt: hrefOf(getDatasetBarsContract, { id: row.datasetId }, { ticker: row.ticker }),
    }));
  },
  async datasetDoubts({ datasets }, page) {
    const doubts = await db().datasetDoubt.findMany({
      select: {
        ...columns("id", "kind", "date", "lastDate", "decision"),
        instrument: { select: columns("datasetId", "ticker") },
      },
      ...page({ instrument: { dataset: datasets } }, "id"),
    });
    return doubts.map(({ instrument, ...doubt }) => ({ ...instrument, ...doubt }));
  },
  datasetRates: readRates,
};

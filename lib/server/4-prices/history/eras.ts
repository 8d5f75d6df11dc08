import {
  downloadHistoryContract,
  listErasContract,
  type EraResource,
  type ErasResource,
} from "@/lib/contract/eras";
import { hrefOf } from "@/lib/contract/route-contract";
import { ERA_YEARS, eraStartYears, NAMED_ERA_YEARS } from "@/lib/domain/history/eras";
import { dayOf } from "@/lib/domain/time/time";
import { linksOf } from "@/lib/server/1-runtime/answers/links";
import type { Translator } from "@/lib/server/1-runtime/answers/translator";
import { db } from "@/lib/server/1-runtime/database/database";
import { isAdmin, mayCall, type Caller } from "@/lib/server/2-callers/caller";
import type { Game } from "@/lib/server/3-games/game";
import { shiftDay } from "@/lib/server/3-games/game-clock";
import {
  replaysPlayedBy,
  withInstruments,
  type DatasetWithInstruments,
} from "../datasets/dataset-access";

/**
 * The dataset that the caller's eras play: the newest published one, or else their own. One that
 * they are playing under another host is left out, since it holds that game's future.
 */
export async function findHistory({
  id,
}: Pick<Caller, "id">): Promise<DatasetWithInstruments | null> {
  const played = { id: { in: (await replaysPlayedBy(id)).map((game) => game.id) } };
  return db().dataset.findFirst({
    where: {
      history: { isNot: null },
      OR: [{ published: true, games: { none: played } }, { ownerId: id }],
    },
    orderBy: [{ published: "desc" }, { createdAt: "desc" }],
    include: withInstruments,
  });
}

export function startYearsOf({
  instruments: [series],
}: DatasetWithInstruments): ReturnType<typeof eraStartYears> {
  if (!series) return null;
  const { firstDate, lastDate } = series;
  return eraStartYears({
    firstDate: dayOf(firstDate.getTime()),
    lastDate: dayOf(lastDate.getTime()),
  });
}

/** The real year in which a game's era starts, which is secret. Null if it was not made with one. */
export function eraYearOf({ era, startDate, dayShift }: Game): number | null {
  return era && startDate ? Number(shiftDay(startDate, -dayShift).slice(0, 4)) : null;
}

export function describeEra(startYear: number, t: Translator): EraResource {
  const words = (part: string): string | null => t.find(`era.${String(startYear)}.${part}`) ?? null;
  return { startYear, endYear: startYear + ERA_YEARS, name: words("name"), text: words("text") };
}

export async function describeEras(caller: Caller, t: Translator): Promise<ErasResource> {
  const dataset = await findHistory(caller);
  const years = dataset && startYearsOf(dataset);
  const named = NAMED_ERA_YEARS.filter((year) => years && year >= years[0] && year <= years[1]);
  return {
    available: years !== null,
    firstStartYear: years?.[0] ?? null,
    lastStartYear: years?.[1] ?? null,
    content: named.map((year) => describeEra(year, t)),
    links: linksOf(hrefOf(listErasContract, {}), {
      download:
        isAdmin(caller) &&
        mayCall(caller, downloadHistoryContract) &&
        hrefOf(downloadHistoryContract, {}),
    }),
  };
}
